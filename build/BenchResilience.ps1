# The benchmarks of availability and failures. Bench.ps1 runs it, and it returns rows for the table of results.
param(
    # The benchmark capture: 100,000 links, flooded ten times.
    [Parameter(Mandatory)] [string] $Capture,

    # The seconds that tshark takes on that capture, if they were measured already in this run.
    [double] $TsharkSeconds
)

. "$PSScriptRoot/BenchTools.ps1"

$shell = 'pwsh', '-NoProfile', '-Command'
$module = '$ErrorActionPreference = ''Stop''; $ProgressPreference = ''SilentlyContinue''; Import-Module ./OspfTe.psd1;'
$data = (New-Item -ItemType Directory -Force 'artifacts/bench/resilience').FullName

function Assert-Near {
    param([string] $Work, [double] $Found, [double] $Expected)

    if ([Math]::Abs($Found / $Expected - 1) -gt 1e-8) {
        throw "$Work gave $Found, not $Expected."
    }
}

function Measure-Grid {
    $seconds = $TsharkSeconds
    if (-not $seconds) {
        $seconds = (Measure-Process (Get-TsharkCommand $Capture)).Seconds
    }

    $measure = "Measure-TeAvailability 10.0.0.1 10.0.0.100 -Path '$data/grid.pcap' -Bandwidth 1G"
    $runs = Measure-SideBySide ([ordered] @{
            Grid = $shell + "$module ($measure).Availability | ConvertTo-Json"
            Idle = $shell + 'Start-Sleep -Milliseconds 200'
        })
    Assert-Near 'The grid' $runs.Grid.Last 0.9756616231

    Format-Result 'Availability of a 10 by 10 grid, beside tshark' $runs.Grid.Seconds $seconds s -AtMost 0.1
    $overIdle = $runs.Grid.Megabytes - $runs.Idle.Megabytes
    Format-Result 'The same, memory over an idle pwsh, beside 120 MB' $overIdle 120 MB -AtMost 1
}

function Measure-Zoo {
    <# Times the first call in a process that has read the network, so the time includes compiling the cmdlet. #>
    $networks = @(
        @{ Name = 'Abilene'; Last = 11; Unavailability = 3.9994843913e-4 }
        @{ Name = 'Geant2012'; Last = 40; Unavailability = 1.9904028230e-4 }
        @{ Name = 'Surfnet'; Last = 50; Unavailability = 1.0110775946e-2 }
        @{ Name = 'Uninett2010'; Last = 74; Unavailability = 1.1537260534e-4 }
        @{ Name = 'TataNld'; Last = 145; Unavailability = 8.4653651461e-4 }
        @{ Name = 'Cogentco'; Last = 197; Unavailability = 5.4425692292e-4 }
    )
    $starting = (Measure-SideBySide @{ Shell = $shell + '10' }).Shell.Seconds
    foreach ($network in $networks | Where-Object { Test-Path "$data/$($_.Name).pcap" }) {
        $script = "$module Import-TeLsa '$data/$($network.Name).pcap'; " +
        "`$time = Measure-Command { `$row = Measure-TeAvailability 10.0.0.1 10.0.0.$($network.Last) -Bandwidth 1G }; " +
        '@{ Seconds = $time.TotalSeconds; Unavailability = $row.Unavailability } | ConvertTo-Json -Compress'
        $runs = 1..3 | ForEach-Object { (Measure-Process ($shell + $script)).Last | ConvertFrom-Json }
        Assert-Near $network.Name $runs[0].Unavailability $network.Unavailability

        $work = "Availability of $($network.Name), beside starting pwsh"
        Format-Result $work (Get-Median $runs.Seconds) $starting s -AtMost 1
    }
}

function Measure-Site {
    if (-not (Test-Path "$data/Cogentco.pcap")) {
        return
    }

    $measure = "Measure-TeAvailability 10.0.0.1 -Path '$data/Cogentco.pcap' -Bandwidth 1G"
    $last = '| Where-Object To -eq 10.0.0.197 | ForEach-Object Unavailability | ConvertTo-Json'
    $runs = Measure-SideBySide ([ordered] @{
            Sites      = $shell + "$module $measure $last"
            Correlated = $shell + "$module $measure -FadeCorrelation 0.8 | Measure-Object | ForEach-Object Count"
            Reading    = $shell + "$module Get-TeLsa '$Capture' | Where Availability -gt 0.999 | Measure-Object | ForEach-Object Count"
        })
    Assert-Near 'The last site' $runs.Sites.Last 5.4425692292e-4
    Assert-Near 'Counting the sites' $runs.Correlated.Last 196

    Format-Result 'Every site of Cogentco, with both figures, beside reading' $runs.Sites.Seconds $runs.Reading.Seconds s -AtMost 1
    Format-Result 'The same with -FadeCorrelation, beside reading' $runs.Correlated.Seconds $runs.Reading.Seconds s -AtMost 5
}

function Measure-Failure {
    $command = 'pwsh', '-NoProfile', '-File', 'bench/Measure-Failure.ps1', "$data/mesh.pcap", "$data/services.csv"
    $ours, $theirs, $null = (Measure-Process $command).Last | ConvertFrom-Json

    Format-Result 'Every link failure, 1,000 routers and 5,000 services, beside QuikGraph' $ours $theirs s -Faster 5
}

function Measure-Cut {
    $count = '| Measure-Object | ForEach-Object Count'
    $runs = Measure-SideBySide ([ordered] @{
            Cuts    = $shell + "$module Test-TeFailure '$Capture' $count"
            Reading = $shell + "$module Get-TeLsa '$Capture' | Where Availability -gt 0.999 $count"
        })

    Format-Result 'The cuts of 100,000 links, beside reading' $runs.Cuts.Seconds $runs.Reading.Seconds s -AtMost 2
}

if (-not (Test-Path "$data/services.csv")) {
    $zoo = '../shared/samples/public/zoo'
    $null = Measure-Process 'pwsh', '-NoProfile', '-File', 'bench/New-ResilienceInput.ps1', $data, $zoo
}

Measure-Grid
Measure-Zoo
Measure-Site
Measure-Failure
Measure-Cut
