# Runs the tests that need other programs: real routers, tshark, a browser and other runtimes.
param([string] $Filter = '*')

Complete-Task Interop (Invoke-PesterSuite (Get-ChildItem "Tests/Interop/$Filter.Tests.ps1").FullName)
