# Makes the two files in docs/ that come from the code, and has PlatyPS check the cmdlet pages.

Invoke-Tool 'rules', 'docs/rules.md'

Import-Module ./OspfTe.psd1
$ring = Get-TeLsa 'samples/microwave-ring.pcap'
# The path is below 99.99% as a whole, which is known here and needs no warning.
$path = $ring | Find-TePath 192.0.2.1 192.0.2.4 -Bandwidth 200M -Availability 0.9999 -WarningAction Ignore
$ring | Export-TeTopology 'docs/microwave-ring.svg' -Title '200 Mbps, at 99.99% on each link' -Highlight $path
'Made docs/rules.md and docs/microwave-ring.svg.'

& "$PSScriptRoot/CheckHelp.ps1" -PageFolder 'docs/cmdlets' -MamlFolder 'artifacts/maml'
