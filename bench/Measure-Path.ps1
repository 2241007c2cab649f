# Times Find-TePath and QuikGraph on the same pairs of routers in one process, and checks that their costs agree.
param([Parameter(Mandatory)] [string] $Capture)

$ErrorActionPreference = 'Stop'
. ./build/BenchTools.ps1
Import-Module ./OspfTe.psd1
Add-Type -Path 'artifacts/bin/OspfTe.Bench/release/QuikGraph.dll'
$null = [Reflection.Assembly]::LoadFrom("$PWD/artifacts/bin/OspfTe.Bench/release/OspfTe.Bench.dll")

Import-TeLsa $Capture
$yardstick = [OspfTe.Bench.QuikGraphPaths]::new((Get-TeLink), 100e6, 0.9999)
$routers = (Get-TeNode).RouterId
$random = [Random]::new(7580)
$pairs = 1..300 |
    ForEach-Object { @{ From = $routers[$random.Next($routers.Count)]; To = $routers[$random.Next($routers.Count)] } } |
    Where-Object { $null -ne $yardstick.Cost($_.From, $_.To) }

function Measure-Round {
    $ours = Measure-Command {
        $found = foreach ($pair in $pairs) {
            (Find-TePath @pair -Bandwidth 100M -Availability 0.9999 -WarningAction Ignore).Cost
        }
    }
    $theirs = Measure-Command {
        $expected = foreach ($pair in $pairs) { $yardstick.Cost($pair.From, $pair.To) }
    }
    if ("$found" -ne "$expected") {
        throw 'Find-TePath and QuikGraph disagree.'
    }
    @{ Ours = $ours.TotalSeconds / $pairs.Count; Theirs = $theirs.TotalSeconds / $pairs.Count }
}

# The first round warms up both.
$rounds = 0..5 | ForEach-Object { Measure-Round } | Select-Object -Skip 1
@{ Ours = Get-Median $rounds.Ours; Theirs = Get-Median $rounds.Theirs } | ConvertTo-Json -Compress
