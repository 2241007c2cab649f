BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Ring = Get-TeLsa "$Samples/microwave-ring.pcap"

    function Get-Picture($Lsas, $Extension = 'svg', $With = @{}) {
        $Lsas | Export-TeTopology "$TestDrive/picture.$Extension" -PassThru @With | Get-Content -Raw
    }

    # The boxes or lines of an SVG picture, each as its details, the text that it shows, and whether it is dimmed.
    function Get-Part([string] $Svg, [ValidateSet('place', 'link', 'caption')] [string] $Kind) {
        foreach ($group in ([xml] $Svg).svg.g | Where-Object class -Like "$Kind*") {
            [pscustomobject] @{
                Details   = $group.title
                Text      = $group.SelectNodes('*[local-name()="text"]').InnerText -join '|'
                IsDimmed  = $group.class -like '* dim'
                IsCrossed = $group.path.class -contains 'cross'
            }
        }
    }

    function Get-Legend([string] $Svg) { (([xml] $Svg).svg.g | Where-Object class -EQ legend).text.InnerText }
}

Describe 'Export-TeTopology' {
    It 'draws each router and link once, the same in any order and culture' {
        $text = Get-Picture $Ring

        (Get-Part $text link).Count, (Get-Part $text place).Count | Should -Be 6, 6
        Use-Culture de-DE { Get-Picture ($Ring | Sort-Object Checksum) } | Should -BeExactly $text
    }

    It 'shows bandwidth by width and availability by colour, with a legend' {
        $svg = ([xml] (Get-Picture $Ring)).svg
        $fibre, $worst = '10 Gbps', '300 Mbps at all' |
            ForEach-Object { $wanted = $_; ($svg.g | Where-Object title -Match $wanted).path[0] }

        [double] $fibre.'stroke-width' | Should -BeGreaterThan $worst.'stroke-width'
        $legend = $svg.g | Where-Object class -EQ legend
        $legend.path[[array]::IndexOf($legend.text.InnerText, '99.9%') - 1].stroke | Should -Be $worst.stroke
    }

    It 'draws a multi-access network as one hub' {
        (([xml] (Get-Picture (Get-TeLsa "$Frr/any-sll2.pcap"))).svg.g | Where-Object class -Like '*Network').title |
            Should -Be '203.0.113.4'
    }

    It 'shows each level with its own bandwidth in <_>' -ForEach 'svg', 'dot', 'mmd' {
        $text = Get-Picture $Ring $_

        $text | Should -Match 'max 400 Mbps.*100 Mbps at 99\.999%'
        $text -replace '100 Mbps at 99\.999%|99\.999%=100M|99\.999% or fixed' | Should -Not -Match '99\.999%'
    }

    It 'shows names, takes them in -Around, and tells routers of one name apart' {
        $Ring | Import-TeLsa -RouterName @{ '192.0.2.1' = 'hub'; '192.0.2.2' = 'ridge'; '192.0.2.6' = 'ridge' }
        $svg = Export-TeTopology "$TestDrive/names.svg" -Around HUB -PassThru | Get-Content -Raw
        Clear-TeLsa

        (Get-Part $svg place).Text | Should -Be 'hub', 'ridge|192.0.2.2', 'ridge|192.0.2.6'
        (Get-Part $svg place)[0].Details | Should -Match 'RouterId: 192\.0\.2\.1'
    }

    It 'marks a dead router and its links' {
        $lsas = Get-TeLsa "$Root/Tests/data/cases/frr-dead-router-and-unnumbered.pcap"
        $svg = Get-Picture $lsas

        (Get-Part $svg place).Text -like '*|*' | Should -Be '192.0.2.2|unreachable'
        $crossed = Get-Part $svg link | Where-Object IsCrossed
        $crossed.Details | ForEach-Object { $_ | Should -Match '^192\.0\.2\.2 -> .*\nDown: ' }
        $crossed | Should -HaveCount 2
        'dot', 'mmd' |
            ForEach-Object { [regex]::Matches((Get-Picture $lsas $_), '\(down|unreachable') | Should -HaveCount 3 }
    }

    It 'marks a drained router, and adds the links that are only in OSPF' {
        $lsas = Get-TeLsa "$Root/Tests/data/frr-igp/whole.pcap"
        $te, $all = $false, $true | ForEach-Object { Get-Picture $lsas svg @{ IncludeIgp = $_ } }

        (Get-Part $te place).Text -like '*|*' | Should -Be '192.0.2.127|drained'
        (Get-Part $te link).Details -match 'not in TE' | Should -BeNullOrEmpty
        (Get-Part $all link).Details -match '^192\.0\.2\.31 -> 192\.0\.2\.66.*\n.*not in TE' | Should -HaveCount 1
        Get-Legend $all | Should -Contain 'in OSPF, not in TE'
    }

    It 'draws one process' {
        $lsas = Get-TeLsa "$Root/Tests/data/cases/instances.pcap"
        $process = $lsas[-1].Process
        $all = Get-Part (Get-Picture $lsas) link

        $all.Details -match "Process: $process" | Should -Not -BeNullOrEmpty
        (Get-Part (Get-Picture $lsas svg @{ Process = $process }) link).Count | Should -BeLessThan $all.Count
    }

    It 'draws a link that leads nowhere' {
        (Get-Part (Get-Picture (Get-TeLsa "$Root/Tests/data/cases/nodr.pcap")) place).Text |
            Should -Contain 'LAN with no DR'
    }

    It 'highlights a path, and dims all else' {
        $highlight = @{ Highlight = $Ring | Find-TePath 192.0.2.4 192.0.2.1 }
        $svg = Get-Picture $Ring svg $highlight

        [regex]::Matches($svg, 'class="halo"') | Should -HaveCount 3
        (Get-Part $svg place | Where-Object IsDimmed).Text | Should -Be '192.0.2.5', '192.0.2.6'
        Get-Part $svg link | Where-Object IsDimmed | Should -HaveCount 3
        Get-Part (Get-Picture $Ring) link | Where-Object IsDimmed | Should -BeNullOrEmpty
        Get-Picture $Ring mmd $highlight | Should -Match 'class n4,n5 dim'
        [regex]::Matches((Get-Picture $Ring dot $highlight), ' -- .*fontcolor') | Should -HaveCount 3
    }

    It 'tells the primary of a pair from its backup' {
        $highlight = @{ Highlight = $Ring | Find-TePathPair 192.0.2.1 192.0.2.3 }
        $svg = Get-Picture $Ring svg $highlight

        (Get-Part $svg link).Details -match 'Highlighted: primary$' | Should -HaveCount 2
        (Get-Part $svg link).Details -match 'Highlighted: backup$' | Should -HaveCount 4
        (([xml] $svg).svg.path.stroke | Group-Object).ForEach('Count') | Sort-Object | Should -Be 2, 4
        (Get-Legend $svg)[-2, -1] | Should -Be 'primary', 'backup'
        [regex]::Matches((Get-Picture $Ring dot $highlight), '\(backup\)') | Should -HaveCount 4
    }

    It 'marks a failed router, its links, and the routers that it cuts off' {
        $chain = (New-LinkPair 1 2) + (New-LinkPair 2 3) + (New-LinkPair 3 4) + (New-LinkPair 4 5) + (New-LinkPair 5 6)
        $svg = Get-Picture $chain svg @{ Highlight = $chain | Test-TeFailure -Down 192.0.2.3 }

        (Get-Part $svg place).Text -like '*|*' | Should -Be '192.0.2.1|cut off', '192.0.2.2|cut off', '192.0.2.3|failed'
        (Get-Part $svg link | Where-Object IsCrossed).Details -replace '(?s)\n.*' |
            Should -Be '192.0.2.2 -> 192.0.2.3', '192.0.2.3 -> 192.0.2.4'
    }

    Context 'with services' {
        BeforeAll {
            $wide = @{ MaxBandwidth = '1G'; TeMetric = 1 }
            $narrow = @{ MaxBandwidth = '100M'; TeMetric = 1 }
            $Triangle = (New-LinkPair 1 2 $wide) + (New-LinkPair 2 3 $wide) + (New-LinkPair 1 3 $narrow)
            $Video = [pscustomobject] @{ Name = 'video'; From = '192.0.2.1'; To = '192.0.2.3'; Bandwidth = '100M' }

            function Get-Marked([string] $Svg) {
                (Get-Part $Svg link).Details -match 'Highlighted' -replace '(?s)\n.*Highlighted' | Sort-Object
            }
        }

        It 'marks their paths, full links, and the ends of one that has no path' {
            $tooLarge = [pscustomobject] @{ Name = 'bulk'; From = '192.0.2.1'; To = '192.0.2.2'; Bandwidth = '2G' }

            $placed, $refused = $Triangle | Test-TeService -Service $Video, $tooLarge

            Get-Marked (Get-Picture $Triangle svg @{ Highlight = $placed }) |
                Should -Be '192.0.2.1 -> 192.0.2.3: service, full'
            (Get-Part (Get-Picture $Triangle svg @{ Highlight = $refused }) place).Text -like '*no path' |
                Should -HaveCount 2
        }

        It 'marks where a failure sends them' {
            $failure = $Triangle | Test-TeFailure -Service $Video -Down 192.0.2.1-192.0.2.3

            Get-Marked (Get-Picture $Triangle svg @{ Highlight = $failure }) |
                Should -Be '192.0.2.1 -> 192.0.2.2: rerouted', '192.0.2.1 -> 192.0.2.3: failed',
                '192.0.2.2 -> 192.0.2.3: rerouted'
        }

        It 'shows a fade as a fade' {
            $radio = New-LinkPair 1 3 @{ AvailabilityLevel = @{ 0.999 = '200M'; 0.9999 = '50M' } }

            $svg = Get-Picture $radio svg @{ Highlight = $radio | Test-TeFailure -Service $Video -Kind Fade }

            (Get-Part $svg caption).Text | Should -BeLike '*faded to 50 Mbps*'
            Get-Part $svg link | Where-Object IsCrossed | Should -BeNullOrEmpty
        }

        It 'warns that several failures were not tested together' {
            $failures = $Triangle | Test-TeFailure -Kind Link -All

            (Invoke-Captured { Get-Picture $Triangle svg @{ Highlight = $failures } }).Warning |
                Should -BeLike '*3 failures*-Down*'
        }
    }

    It 'warns of a highlight that is not in the picture, and refuses one that it cannot draw' {
        $path = $Ring | Find-TePath 192.0.2.4 192.0.2.1

        (Invoke-Captured { Get-Picture $Ring svg @{ Highlight = $path; Around = '192.0.2.1' } }).Warning |
            Should -BeLike '*192.0.2.4 -> 192.0.2.3*-Around*'
        (Invoke-Captured { $Ring | Export-TeTopology "$TestDrive/none.svg" -Highlight 192.0.2.1 }).ErrorId |
            Should -Be 'InvalidValue'
        "$TestDrive/none.svg" | Should -Not -Exist
    }

    It 'warns past the 500 links that Mermaid draws' {
        $links = 1..501 | ForEach-Object { [pscustomobject] @{ LocalId = $_ } } |
            New-TeLsa -AdvertisingRouter 192.0.2.1 -Neighbor 192.0.2.2

        (Invoke-Captured { Get-Picture $links[0..499] mmd }).Warning | Should -BeNullOrEmpty
        (Invoke-Captured { Get-Picture $links mmd }).Warning | Should -BeLike '*at most 500 links*has 501*'
    }

    It 'cuts out a neighborhood' {
        $dot = Get-Picture $Ring dot @{ Around = '192.0.2.1'; Depth = 2 }

        [regex]::Matches($dot, '(?<=label="192\.0\.2\.)\d+').Value | Should -Be 1, 2, 3, 5, 6
    }

    It 'keeps text from the input as text in <_>' -ForEach 'svg', 'html', 'dot', 'mmd' {
        $hostile = "a`"]; <script>alert(1)</script>`e[2J`n{{legend}}\"

        $text = Get-Picture (New-Link 1 2 @{ Interface = $hostile -replace '\p{Cc}' }) $_ @{ Title = $hostile }

        $text | Should -Match 'alert'
        $text | Should -Not -Match ('\e|a"\]' + ($_ -eq 'dot' ? '|\}\\"' : '|<script>alert|\{\{'))
    }

    It 'makes a page that names no other address' {
        Get-Picture $Ring html | Should -Not -Match '//|src=|href=|url\('
    }

    It 'refuses to lay out more than 2,000 routers, and says what to do' {
        $many = 0..1000 | ForEach-Object { "$($_ -shr 8).$($_ -band 255)" } |
            ForEach-Object { [pscustomobject] @{ AdvertisingRouter = "10.1.$_"; Neighbor = "10.2.$_" } } | New-TeLsa

        "$((Invoke-Captured { $many | Export-TeTopology "$TestDrive/large.svg" }).Error)" |
            Should -BeLike '*2000 routers*-Around*.dot*'
        Get-Picture $many dot | Should -Match 'n2001 '
    }
}
