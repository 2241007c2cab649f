# Runs the tests that need other programs: real routers, tshark, a browser, other runtimes and Wine.
param([string] $Filter = '*')

$files = (Get-ChildItem "Tests/Interop/$Filter.Tests.ps1").FullName
$windows, $others = @($files).Where({ $_ -like '*Windows.Tests.ps1' }, 'Split')
if (-not $windows -or -not $others) {
    Complete-Task Interop (Invoke-PesterSuite $files)
    return
}

# Wine keeps one core busy for minutes, while the routers mostly wait for their timers. So the two run side by side.
$job = Start-Job {
    Import-Module './build/BuildTools.psm1'
    Invoke-PesterSuite $using:windows
}
try {
    $counts = @(Invoke-PesterSuite $others)
}
finally {
    # Even after a failure it runs to its end, where it stops its processes and removes its files.
    $null = Wait-Job $job
}

$counts += Receive-Job $job -Wait -AutoRemoveJob
Complete-Task Interop $counts
