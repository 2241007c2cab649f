<#
.SYNOPSIS
Runs Pester in this process, and writes the counts of its tests, and what failed, as JSON.

.PARAMETER Pester
The path of Pester's manifest.

.PARAMETER Path
The test files, joined as in PATH, because pwsh -File cannot pass a list.

.PARAMETER Result
The file that gets the counts.
#>
param(
    [Parameter(Mandatory)] [string] $Pester,
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Result
)

Import-Module $Pester

# A test that runs the suite in another PowerShell finds Pester here.
$env:OSPFTE_PESTER = $Pester

$files = $Path.Split([IO.Path]::PathSeparator)
$run = Invoke-Pester -Configuration @{ Run = @{ Path = $files; PassThru = $true } }
$failures = @(
    $run.FailedContainers | ForEach-Object { "$($_.Item): $($_.ErrorRecord)" }
    $run.FailedBlocks + $run.Failed | ForEach-Object { "$($_.ExpandedPath): $($_.ErrorRecord)" }
)
$count = @{
    Passed   = $run.PassedCount
    Failed   = $run.FailedCount + $run.FailedContainersCount + $run.FailedBlocksCount
    Skipped  = $run.SkippedCount
    Failures = $failures
}
$count | ConvertTo-Json | Set-Content $Result
