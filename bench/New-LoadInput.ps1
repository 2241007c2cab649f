# Writes the plan and the demands that the load benchmarks run on. They are the same on every run.
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$random = [Random]::new(2328)
$routers = 1000
$width = 40

function Get-RouterId {
    param([int] $Router)

    "10.0.$(($Router + 1) -shr 8).$(($Router + 1) -band 255)"
}

function Get-RandomPair {
    $first = $random.Next($routers)
    , @($first, (($first + $random.Next(1, $routers)) % $routers))
}

# A grid has 1,935 links, and the rest join routers at random. Small costs give many routes of equal cost.
$pairs = @(foreach ($router in 0..($routers - 1)) {
        if (($router + 1) % $width) {
            , @($router, ($router + 1))
        }
        if ($router + $width -lt $routers) {
            , @($router, ($router + $width))
        }
    })
$pairs += 1..(2000 - $pairs.Count) | ForEach-Object { Get-RandomPair }

$links = $pairs | ForEach-Object { "$(Get-RouterId $_[0]),$(Get-RouterId $_[1]),$(10 * $random.Next(1, 11)),10000" }
Set-Content "$Folder/load-links.csv" (, 'Router A,Router B,OSPF Cost,Capacity (Mbit/s)' + $links)

$demands = 1..10000 | ForEach-Object { Get-RandomPair } | ForEach-Object {
    "$(Get-RouterId $_[0]),$(Get-RouterId $_[1]),$($random.Next(1, 21))"
}
Set-Content "$Folder/load-demands.csv" (, 'From,To,Bandwidth (Mbit/s)' + $demands)
