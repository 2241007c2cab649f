# Writes the networks and services that the resilience benchmarks run on. They are the same on every run.
param(
    [Parameter(Mandatory)] [string] $Folder,

    # The maps of the Topology Zoo. Each one that is there becomes a capture of its name.
    [Parameter(Mandatory)] [string] $Zoo
)

$ErrorActionPreference = 'Stop'
Import-Module ./OspfTe.psd1
$random = [Random]::new(8625)

function Get-Address {
    param([int] $FirstOctet, [int] $Number)

    "$FirstOctet.$($Number -shr 16).$(($Number -shr 8) -band 255).$($Number -band 255)"
}

function Get-RouterId {
    <# Router 0 is 10.0.0.1. #>
    param([int] $Router)

    Get-Address 10 ($Router + 1)
}

function Export-Network {
    <# Each link is a hashtable with the numbers of its routers in A and B. Metrics vary widely, so paths seldom tie. #>
    param([string] $Name, [hashtable[]] $Link, [string] $Level)

    $number = 0
    $rows = foreach ($each in $Link) {
        $number += 4
        [pscustomobject] @{
            AdvertisingRouter = Get-RouterId $each.A
            Neighbor          = Get-RouterId $each.B
            LocalAddress      = Get-Address 172 ($number + 1)
            RemoteAddress     = Get-Address 172 ($number + 2)
            TeMetric          = $random.Next(100000, 1000000)
            MaxBandwidth      = '1G'
            AvailabilityLevel = $Level
        }
    }
    $null = $rows | New-TeLsa -BothWays | Export-TeLsa "$Folder/$Name.pcap"
}

function Get-GridLink {
    param([int] $Width, [int] $Routers)

    foreach ($router in 0..($Routers - 1)) {
        if (($router + 1) % $Width) {
            @{ A = $router; B = $router + 1 }
        }
        if ($router + $Width -lt $Routers) {
            @{ A = $router; B = $router + $Width }
        }
    }
}

function Get-RandomPair {
    param([int] $Routers)

    $first = $random.Next($Routers)
    @{ A = $first; B = ($first + $random.Next(1, $Routers)) % $Routers }
}

Export-Network grid (Get-GridLink -Width 10 -Routers 100) '90%=1G'

# 1,000 routers in a grid, and enough links at random to make 2,500 in all.
$grid = Get-GridLink -Width 40 -Routers 1000
$shortcuts = 1..(2500 - $grid.Count) | ForEach-Object { Get-RandomPair 1000 }
Export-Network mesh ($grid + $shortcuts) '99.9%=1G;99.99%=500M'

$services = foreach ($number in 1..5000) {
    $pair = Get-RandomPair 1000
    [pscustomobject] @{
        Name      = "s$number"
        From      = Get-RouterId $pair.A
        To        = Get-RouterId $pair.B
        Bandwidth = "$(10 * $random.Next(1, 11))M"
    }
}
$services | Export-Csv "$Folder/services.csv"

foreach ($map in Get-Item "$Zoo/*.graphml" -ErrorAction Ignore) {
    $edges = ([xml] (Get-Content $map -Raw)).graphml.graph.edge
    Export-Network $map.BaseName ($edges | ForEach-Object { @{ A = [int] $_.source; B = [int] $_.target } }) '99%=1G'
}
