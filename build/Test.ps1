# Runs the xUnit tests of the core, and the Pester tests of the built module.
param([string] $Filter = '*')

function Invoke-CoreSuite {
    <# Runs the xUnit tests and returns their counts. #>
    $report = 'artifacts/results/core.trx'
    Remove-Item $report -ErrorAction Ignore
    $logging = '--logger', 'trx;LogFileName=core.trx', '--results-directory', 'artifacts/results'
    dotnet test 'Tests/OspfTe.Core.Tests' -c Release @logging | Out-Host

    $count = [pscustomobject] @{ Passed = 0; Failed = 0; Skipped = 0 }
    if (Test-Path $report) {
        $counters = ([xml] (Get-Content $report -Raw)).TestRun.ResultSummary.Counters
        $count.Passed = [int] $counters.passed
        $count.Failed = [int] $counters.failed
        $count.Skipped = [int] $counters.total - [int] $counters.executed
    }

    # A run that crashed, or did not compile, reports no failed test.
    if ($LASTEXITCODE -and $count.Failed -eq 0) {
        $count.Failed = 1
    }

    $count
}

$counts = @()
if ($Filter -eq '*') {
    $counts += Invoke-CoreSuite
}

$counts += Invoke-PesterSuite (Get-ChildItem "Tests/$Filter.Tests.ps1").FullName
Complete-Task Test $counts
