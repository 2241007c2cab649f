# Times every single link failure with Test-TeFailure and with QuikGraph in one process, and checks that they agree.
# Our time also includes reading and placing the services, which the yardstick is given for nothing.
param([Parameter(Mandatory)] [string] $Capture, [Parameter(Mandatory)] [string] $Service)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
$ProgressPreference = 'SilentlyContinue'
Import-Module ./OspfTe.psd1
Add-Type -Path 'artifacts/bin/OspfTe.Bench/release/QuikGraph.dll'
$null = [Reflection.Assembly]::LoadFrom("$PWD/artifacts/bin/OspfTe.Bench/release/OspfTe.Bench.dll")
Import-TeLsa $Capture

$ours = Measure-Command { $failures = Test-TeFailure -Service $Service -Kind Link }
$yardstick = [OspfTe.Bench.QuikGraphFailures]::new((Get-TeLink), (Test-TeService $Service))
$theirs = Measure-Command { $expected = $yardstick.FailEachLink() }

$found = @($failures.Lost).Count, @($failures.Rerouted).Count
if ("$found" -ne "$expected") {
    throw "Test-TeFailure lost and rerouted $found services, but QuikGraph $expected."
}

$ours.TotalSeconds, $theirs.TotalSeconds, ($found[0] + $found[1]) | ConvertTo-Json -Compress
