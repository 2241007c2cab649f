<#
.SYNOPSIS
Has PlatyPS test the cmdlet pages and export them as MAML.

.DESCRIPTION
The pages are only read. The Update commands of PlatyPS 1.0.3 double the descriptions of parameters and insert
placeholders, so they are never run. The export shows that PlatyPS can use the pages. The MAML that ships comes from
tools/OspfTe.Tools, because Get-Help prints the examples in PlatyPS's MAML with their Markdown fences.
#>
param(
    [Parameter(Mandatory)] [string] $PageFolder,
    [Parameter(Mandatory)] [string] $MamlFolder
)

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Write-Warning ('Microsoft.PowerShell.PlatyPS is not installed, so it did not check the cmdlet pages. ' +
        'The Test task compares them with the cmdlets.')
    return
}

Import-Module Microsoft.PowerShell.PlatyPS
$pages = (Get-Item "$PageFolder/*-*.md").FullName
$refused = $pages | Where-Object { -not (Test-MarkdownCommandHelp $_) }
if ($refused) {
    throw "PlatyPS refuses these pages:`n$($refused -join "`n")"
}

$help = Import-MarkdownCommandHelp $pages
$problems = $help.Diagnostics.Messages | Where-Object Severity -NE Information
if ($problems) {
    throw "PlatyPS found problems in the pages:`n$($problems | Out-String)"
}

$null = $help | Export-MamlCommandHelp -OutputFolder $MamlFolder -Force
"PlatyPS accepted the pages in $PageFolder, and exported their MAML to $MamlFolder."
