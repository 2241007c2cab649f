#Requires -Version 7.4
<#
.SYNOPSIS
The one entry point for building, testing and shipping OspfTe.

.PARAMETER Task
What to do. Build, the default, stages the module in bin/ and en-US/. Every other task is the script of that name in
build/, and builds first if it needs the module. docs/development.md describes them.

.PARAMETER Filter
A wildcard. For Test and Interop it picks Pester files, and the xUnit tests are then skipped. For Fuzz and Bench it
picks targets.

.PARAMETER Seconds
How long Fuzz runs each reader.

.PARAMETER Links
How many links the network of Bench has.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Interop', 'Bench', 'Fuzz', 'Docs', 'Package', 'Install')]
    [string] $Task = 'Build',
    [string] $Filter = '*',
    [int] $Seconds = 300,
    [ValidateRange(1000, 400000)]
    [int] $Links = 100000
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/build/BuildTools.psm1" -Force
Push-Location $PSScriptRoot
try {
    if ($Task -notin 'Lint', 'Fuzz') {
        Build-Module
    }

    $script = "$PSScriptRoot/build/$Task.ps1"
    switch ($Task) {
        'Build' { break }
        'Fuzz' { & $script -Filter $Filter -Seconds $Seconds }
        'Bench' { & $script -Filter $Filter -Links $Links }
        { $_ -in 'Test', 'Interop' } { & $script -Filter $Filter }
        default { & $script }
    }
}
finally {
    Pop-Location
}
