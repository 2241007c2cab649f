BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Hostile = '"></title></svg><img src=x onerror="window.injected=true"><script>window.injected=true</script>\'
    $Lsas = Get-TeLsa "$Samples/microwave-ring.pcap" |
        ForEach-Object { $_.Neighbor ? ($_ | Set-TeLsa -Interface $Hostile) : $_ }
}

Describe 'The page in Chromium' {
    It 'pans, zooms, searches and shows details, keeps text as text, and asks for nothing' {
        Assert-Program chromium 'chromium'
        $page = $Lsas | Export-TeTopology "$TestDrive/page.html" -Title $Hostile -PassThru
        Add-Content $page "<script>$(Get-Content "$PSScriptRoot/page-check.js" -Raw)</script>"
        $options = @(
            '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'
            '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/profile"
            '--window-size=1400,900'

            # Chromium does not start as root with its sandbox.
            if ((id -u) -eq 0) { '--no-sandbox' }
        )

        $dom = Invoke-Program chromium $options --dump-dom "file://$page"

        $report = [regex]::Match("$dom", 'data-seen="(.*?)"').Groups[1].Value
        $seen = [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($report)) | ConvertFrom-Json
        $seen.details |
            Should -Match "(?s)^192.0.2.1 -> 192.0.2.6.*Interface: $([regex]::Escape($Hostile)).*MaxBandwidth: 10 Gbps"
        $seen.zoomed, $seen.panned, $seen.fitted, $seen.found, $seen.chosen |
            Should -Be $true, $true, $true, 3, '192.0.2.4'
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
