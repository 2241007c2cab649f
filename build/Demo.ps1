# Runs the README's first example.

Import-Module ./OspfTe.psd1
Import-TeLsa ./samples/microwave-ring.pcap

'PS> Import-TeLsa ./samples/microwave-ring.pcap'
'PS> Get-TeLsa | Where Availability -gt 0.999'
Get-TeLsa | Where-Object Availability -GT 0.999 | Out-String -Width 100
