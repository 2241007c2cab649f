BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Hostile = '"></title></svg><img src=x onerror="window.injected=true"><script>window.injected=true</script>\'
    $Lsas = Get-TeLsa "$Samples/microwave-ring.pcap" |
        ForEach-Object { $_.Neighbor ? ($_ | Set-TeLsa -Interface $Hostile) : $_ }

    # Opens a page with a script added to it, and gives what the script saw.
    function Invoke-Page($Page, $Script) {
        Assert-Program chromium 'chromium'
        Add-Content $Page "<script>$(Get-Content "$PSScriptRoot/$Script" -Raw)</script>"
        $options = @(
            '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'
            '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/profile"
            '--window-size=1400,900'

            # Chromium does not start as root with its sandbox.
            if ((id -u) -eq 0) { '--no-sandbox' }
        )

        $dom = Invoke-Program chromium $options --dump-dom "file://$Page"
        $seen = [regex]::Match("$dom", 'data-seen="(.*?)"').Groups[1].Value
        [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($seen)) | ConvertFrom-Json
    }
}

Describe 'The page in Chromium' {
    It 'pans, zooms, searches and shows details, keeps text as text, and asks for nothing' {
        $page = $Lsas | Export-TeTopology "$TestDrive/page.html" -Title $Hostile -PassThru

        $seen = Invoke-Page $page page-check.js

        $seen.details |
            Should -Match "(?s)^192.0.2.1 -> 192.0.2.6.*Interface: $([regex]::Escape($Hostile)).*MaxBandwidth: 10 Gbps"
        $seen.zoomed, $seen.panned, $seen.fitted, $seen.found, $seen.chosen |
            Should -Be $true, $true, $true, 3, '192.0.2.4'
        $seen.injected, $seen.requests | Should -Be $false, 0
    }

    It 'opens on the highlight of 200 sites, and keeps text legible and apart at any zoom' {
        $grid = foreach ($site in 1..200) {
            if ($site % 20) { New-LinkPair $site ($site + 1) @{ TeMetric = 10 } }
            if ($site -le 180) { New-LinkPair $site ($site + 20) @{ TeMetric = 10 } }
        }
        $path = $grid | Find-TePath 192.0.2.1 192.0.2.23

        $seen = Invoke-Page ($grid | Export-TeTopology "$TestDrive/grid.html" -Highlight $path -PassThru) text-check.js

        $seen.opened.halos | Should -Be 3
        $seen.opened.width | Should -BeLessThan ($seen.whole.width / 2)
        foreach ($view in $seen.opened, $seen.whole, $seen.zoomed) {
            $view.texts | Should -BeGreaterThan 10
            $view.lowest | Should -BeGreaterOrEqual 12
            $view.highest | Should -BeLessThan 20
            $view.collisions | Should -Be 0
        }
    }
}

Describe 'A report in Chromium' {
    It 'shows the chosen row on the picture of its own scenario, keeps text as text, and asks for nothing' {
        $service = [pscustomobject] @{ Name = $Hostile; From = '192.0.2.1'; To = '192.0.2.2'; Bandwidth = '10M' }
        $direct = $Lsas | Test-TeService -Service $service
        $around = $Lsas | Find-TePath 192.0.2.1 192.0.2.2 -Scenario (New-TeScenario -Down 192.0.2.1-192.0.2.2)
        $page = $direct, $around | Export-TeReport "$TestDrive/report.html" -Title $Hostile -PassThru

        $seen = Invoke-Page $page report-check.js

        $seen.before.title, $seen.before.crosses | Should -Be 'Services', 0
        $seen.before.links | Should -BeLike '192.0.2.1 -> 192.0.2.2*'
        $seen.after.title | Should -Be 'Path from 192.0.2.1 to 192.0.2.2 (what if: 192.0.2.1-192.0.2.2 down)'
        $seen.after.links | Should -HaveCount 5
        $seen.after.links -like '192.0.2.1 -> 192.0.2.2*' | Should -BeNullOrEmpty
        $seen.after.crosses | Should -BeGreaterThan 0
        $seen.injected, $seen.requests | Should -Be $false, 0
    }
}

Describe 'DOT in Graphviz' {
    It 'has the routers and links, and the text as a label' {
        Assert-Program dot 'graphviz'

        $graph = Invoke-Program dot -Tjson ($Lsas | Export-TeTopology "$TestDrive/ring.dot" -PassThru) |
            ConvertFrom-Json

        $graph.objects.Count, $graph.edges.Count | Should -Be 6, 6
        $graph.edges[0]._ldraw_.text -ne $null | Should -Be "$Hostile max 400 Mbps, 100 Mbps at 99.999%"
    }
}
