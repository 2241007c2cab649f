# Times a script within this process, so that starting pwsh does not flatter a ratio.
param([Parameter(Mandatory)] [string] $Script)

$ErrorActionPreference = 'Stop'
Import-Module ./OspfTe.psd1
$work = [scriptblock]::Create($Script)
$process = Get-Process -Id $PID
$idle = $process.WorkingSet64

$time = Measure-Command { & $work }

$process.Refresh()
@{ Seconds = $time.TotalSeconds; Megabytes = ($process.PeakWorkingSet64 - $idle) / 1e6 } | ConvertTo-Json -Compress
