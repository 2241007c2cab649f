# Makes the files in docs/ that come from the code, and has PlatyPS check the cmdlet pages.

Invoke-Tool 'rules', 'docs/rules.md'

Import-Module ./OspfTe.psd1
$ring = Get-TeLsa 'samples/microwave-ring.pcap'
# The path is below 99.99% as a whole, which is known here and needs no warning.
$path = $ring | Find-TePath 192.0.2.1 192.0.2.4 -Bandwidth 200M -Availability 0.9999 -WarningAction Ignore
$ring | Export-TeTopology 'docs/microwave-ring.svg' -Title '200 Mbps, at 99.99% on each link' -Highlight $path
'Made docs/rules.md and docs/microwave-ring.svg.'

if (Get-Command chromium -ErrorAction Ignore) {
    $page = Measure-TeAvailability -Path 'samples/radio-sheet.csv' -From hub -Bandwidth 100M -Target 99.999% |
        Export-TeReport 'artifacts/report.html' -Title 'Backhaul' -PassThru
    $options = @(
        '--headless', '--disable-gpu', '--no-first-run', '--disable-background-networking', '--hide-scrollbars'
        "--user-data-dir=$PWD/artifacts/chromium", '--window-size=1240,760', "--screenshot=$PWD/docs/report.png"

        # Chromium does not start as root with its sandbox.
        if ([Environment]::UserName -eq 'root') { '--no-sandbox' }
    )
    $said = chromium @options ([uri]::new($page.FullName).AbsoluteUri) 2>&1
    if ($LASTEXITCODE) { throw "Chromium could not make docs/report.png:`n$($said -join "`n")" }
    'Made docs/report.png.'
}
else {
    Write-Warning 'docs/report.png is left as it is, because chromium is not installed.'
}

& "$PSScriptRoot/CheckHelp.ps1" -PageFolder 'docs/cmdlets' -MamlFolder 'artifacts/maml'
