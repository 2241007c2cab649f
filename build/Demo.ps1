# Runs the README's first example.

Import-Module ./OspfTe.psd1

'PS> Import-TeLsa ./samples/backhaul-plan.csv'
Import-TeLsa ./samples/backhaul-plan.csv

'PS> Measure-TeAvailability -From hub -To lake'
Measure-TeAvailability -From hub -To lake | Out-String -Width 100
