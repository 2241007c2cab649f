# Measures each speed target beside its yardstick, and prints the table of docs/performance.md.
param([string] $Filter = '*', [int] $Links = 100000)

. "$PSScriptRoot/BenchTools.ps1"

$program = 'artifacts/bin/OspfTe.Bench/release/OspfTe.Bench.dll'
$data = (New-Item -ItemType Directory -Force 'artifacts/bench').FullName
$counted = '| Measure-Object | ForEach-Object Count'
$filtered = "| Where Availability -gt 0.999 $counted"

function Get-Capture {
    <# The path of a capture of the seeded network, which is written if it is not there yet. #>
    param([Parameter(Mandatory)] [int] $LinkCount, [int] $Floods = 10)

    $path = "$data/$LinkCount-links-$Floods-floods.pcap"
    if (-not (Test-Path $path)) {
        Invoke-Dotnet $program, 'capture', $path, $LinkCount, $Floods
    }
    $path
}

function Get-Listing {
    <# The path of the seeded network as router text, which is written if it is not there yet. #>
    param([Parameter(Mandatory)] [int] $LinkCount)

    $path = "$data/$LinkCount-links.txt"
    if (-not (Test-Path $path)) {
        Invoke-Dotnet $program, 'text', $path, $LinkCount
    }
    $path
}

function Get-Question {
    <# The questions that are measured beside reading, as scripts that print one number. #>
    param([Parameter(Mandatory)] [int] $LinkCount)

    $file = "'$(Get-Capture $LinkCount)'"
    $farRouter = [ipaddress]::Parse("$(0x0A000001 + [int] ($LinkCount / 10))")
    @(
        @{ Name = '`Get-TeLink`'; AtMost = 1.5; Script = "Get-TeLink $file $counted" }
        @{ Name = 'One `Find-TePath`'; AtMost = 1.5; Script = "(Find-TePath 10.0.0.1 $farRouter -Path $file -Bandwidth 100M).Cost" }
        @{ Name = '`Test-TeLsa -Network -Severity Error`'; AtMost = 1.5; Script = "Test-TeLsa $file -Network -Severity Error $counted" }
        @{ Name = 'One table of `Get-TeRoute`'; AtMost = 1.5; Script = "Get-TeRoute 10.0.0.1 -Path $file $counted" }
        @{ Name = '`Compare-TeLsa`'; AtMost = 2; Script = "Compare-TeLsa $file $file $counted" }
        @{ Name = '`Split-TeLsa`'; AtMost = 2; Script = "Split-TeLsa $file $counted" }
        @{ Name = '`Split-TeLsa`, with every LSA cut in two'; Script = "Split-TeLsa $file -SeparateStatic $counted" }
        @{ Name = 'The same LSAs as router text'; AtMost = 2; Script = "Get-TeLsa '$(Get-Listing $LinkCount)' | Where TeMetric -gt 25 $counted" }
    )
}

function Measure-Streaming {
    $capture = Get-Capture $Links
    $bare = 'Import-Module ./artifacts/bin/OspfTe.Bench.Pipeline/release/OspfTe.Bench.Pipeline.dll; Get-SmallObject'
    $run = Measure-SideBySide ([ordered] @{
            All         = Get-ModuleCommand "Get-TeLsa '$capture' -All $filtered"
            BareAll     = 'pwsh', '-NoProfile', '-Command', "$bare $(10 * $Links) $filtered"
            Current     = Get-ModuleCommand "Get-TeLsa '$capture' $filtered"
            BareCurrent = 'pwsh', '-NoProfile', '-Command', "$bare $Links $filtered"
            Tshark      = Get-TsharkCommand $capture
        })
    if (10 * [int] $run.Current.Last -ne [int] $run.All.Last -or [int] $run.Current.Last -lt 0.7 * $Links) {
        throw "Get-TeLsa passed $($run.Current.Last) LSAs and $($run.All.Last) copies."
    }

    Format-Result 'Every copy, beside the bare pipeline' $run.All.Seconds $run.BareAll.Seconds s -AtMost 1.15
    Format-Result 'The same, peak memory' $run.All.Megabytes $run.BareAll.Megabytes MB
    Format-Result 'Reading, beside the bare pipeline' $run.Current.Seconds $run.BareCurrent.Seconds s -AtMost 1.4
    Format-Result 'Every copy, beside tshark' $run.All.Seconds $run.Tshark.Seconds s
    Format-Result 'Reading, beside tshark' $run.Current.Seconds $run.Tshark.Seconds s
}

function Measure-BesideReading {
    param([Parameter(Mandatory)] [hashtable[]] $Question)

    $commands = [ordered] @{ Reading = Get-ModuleCommand "Get-TeLsa '$(Get-Capture $Links)' $filtered" }
    foreach ($each in $Question) {
        $commands[$each.Name] = Get-ModuleCommand $each.Script
    }

    $run = Measure-SideBySide $commands
    foreach ($each in $Question) {
        Format-Result "$($each.Name), beside reading" $run[$each.Name].Seconds $run.Reading.Seconds s -AtMost $each.AtMost
    }
}

function Measure-Filter {
    $conditions = 'TeMetric -gt 25', 'MaxBandwidth -gt 250e6', 'Delay -gt 1300', "Neighbor -ne '10.0.0.1'", "LocalAddress -notcontains '172.16.0.0'"
    $questions = foreach ($condition in $conditions) {
        @{
            Name   = "A filter on ``$($condition.Split()[0])``"
            AtMost = 1.15
            Script = "Get-TeLsa '$(Get-Capture $Links)' | Where $condition $counted"
        }
    }
    Measure-BesideReading $questions
}

function Measure-Memory {
    $many = 10 * $Links
    $run = Measure-Process (Get-ModuleCommand "Get-TeLink '$(Get-Capture $many -Floods 1)' $counted")
    if ([int] $run.Last -ne $many) {
        throw "Get-TeLink gave $($run.Last) of $many links."
    }
    Format-Result '`Get-TeLink` on ten times the links, beside 800 MB' $run.Megabytes 800 MB -AtMost 1
}

function Measure-Start {
    $hex = Get-Content 'samples/radio-link.hex'
    $run = Measure-SideBySide -Rounds 21 ([ordered] @{
            Module = 'pwsh', '-NoProfile', '-Command', "Import-Module ./OspfTe.psd1; (ConvertFrom-TeLsa $hex).TeMetric"
            Shell  = 'pwsh', '-NoProfile', '-Command', '10'
        })
    Format-Result 'Import and decode one LSA, beside starting pwsh' $run.Module.Seconds $run.Shell.Seconds s -AtMost 1.2
}

function Measure-Path {
    $run = Measure-Process 'pwsh', '-NoProfile', '-File', 'bench/Measure-Path.ps1', (Get-Capture $Links)
    $seconds = $run.Last | ConvertFrom-Json
    Format-Result 'Each further `Find-TePath`, beside QuikGraph' (1000 * $seconds.Ours) (1000 * $seconds.Theirs) ms -Faster 3
}

function Measure-Inside {
    <# The time that a script takes within its process, and the memory that it adds to the process. #>
    param([Parameter(Mandatory)] [string] $Script)

    $runs = foreach ($round in 1..3) {
        (Measure-Process 'pwsh', '-NoProfile', '-File', 'bench/Measure-Inside.ps1', $Script).Last | ConvertFrom-Json
    }
    @{ Seconds = Get-Median $runs.Seconds; Megabytes = Get-Median $runs.Megabytes }
}

function Measure-Scale {
    $small, $large = foreach ($size in ($Links / 10), $Links) {
        , (@(@{ Name = 'Reading'; Script = "Get-TeLsa '$(Get-Capture $size)' $filtered" }) + (Get-Question $size))
    }
    foreach ($index in 0..($large.Count - 1)) {
        $tenth = Measure-Inside $small[$index].Script
        $whole = Measure-Inside $large[$index].Script
        Format-Result "$($large[$index].Name), beside a tenth of the input" $whole.Seconds $tenth.Seconds s -AtMost 12
        Format-Result 'The same, added memory' $whole.Megabytes $tenth.Megabytes MB -AtMost 12
    }
}

function Measure-Load {
    $null = Measure-Process 'pwsh', '-NoProfile', '-File', 'bench/New-LoadInput.ps1', $data
    $measure = "`$ProgressPreference = 'SilentlyContinue'; Measure-TeLoad '$data/load-demands.csv' '$data/load-links.csv'"
    $run = Measure-SideBySide ([ordered] @{
            Load     = Get-ModuleCommand "$measure $counted"
            Failures = Get-ModuleCommand "$measure -EachFailure Link $counted"
            Tshark   = Get-TsharkCommand (Get-Capture $Links)
        })
    if ([int] $run.Load.Last -ne 4000 -or [int] $run.Failures.Last -ne 4000) {
        throw "Measure-TeLoad gave $($run.Load.Last) and $($run.Failures.Last) of 4000 rows."
    }

    Format-Result 'The load of 10,000 demands on 2,000 links, beside tshark' $run.Load.Seconds $run.Tshark.Seconds s -AtMost 0.1
    Format-Result 'The same under every link failure' $run.Failures.Seconds $run.Tshark.Seconds s -AtMost 0.4
    Format-Result 'The same, peak memory, beside 500 MB' $run.Failures.Megabytes 500 MB -AtMost 1
}

function Measure-Core {
    Invoke-Dotnet $program
    ''
    Get-Content "$data/core/results/*-github.md" | Where-Object { $_ -like '|*' }
}

$benchmarks = [ordered] @{
    read       = { Measure-Streaming }
    filter     = { Measure-Filter }
    question   = { Measure-BesideReading (Get-Question $Links) }
    memory     = { Measure-Memory }
    start      = { Measure-Start }
    path       = { Measure-Path }
    scale      = { Measure-Scale }
    resilience = { & "$PSScriptRoot/BenchResilience.ps1" -Capture (Get-Capture $Links) }
    load       = { Measure-Load }
    core       = { Measure-Core }
}

if (-not (Get-Command tshark -ErrorAction Ignore)) {
    throw 'Bench measures beside tshark, which is not on the path.'
}
Invoke-Dotnet 'build', 'bench/OspfTe.Bench', '-c', 'Release'
Invoke-Dotnet 'build', 'bench/OspfTe.Bench.Pipeline', '-c', 'Release'

'| Work | Ours | Beside | Ratio | Target | |'
'| --- | --- | --- | --- | --- | --- |'
foreach ($name in $benchmarks.Keys -like $Filter) {
    & $benchmarks[$name]
}
