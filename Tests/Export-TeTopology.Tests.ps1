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

    Context 'with other results' {
        AfterEach { Clear-TeLsa }

        It 'captions a path with its metric, or with the level for its bandwidth' {
            $radio = New-LinkPair 1 2 @{ TeMetric = 7; AvailabilityLevel = @{ 0.999 = '200M'; 0.9999 = '50M' } }
            $captions = @{}, @{ Bandwidth = '100M' }, @{ Bandwidth = '50M' } | ForEach-Object {
                $path = $radio | Find-TePath 192.0.2.1 192.0.2.2 @_
                (Get-Part (Get-Picture $radio svg @{ Highlight = $path }) caption).Text
            }

            $captions | Should -Be 'metric 7', '99.9%', '99.99%'
        }

        It 'captions a lightpath with its wavelength' {
            $optical = Get-TeLsa "$Samples/optical-ring.pcap"
            $path = $optical | Find-TePath 192.0.2.11 192.0.2.13

            (Get-Part (Get-Picture $optical svg @{ Highlight = $path }) caption).Text | Should -Be (@($path.Label) * $path.Link.Count)
        }

        It 'marks a verdict and the link to upgrade, in a plan that has only names' {
            Set-Content "$TestDrive/names.csv" 'Site A,Site B,Mbit/s at 99.9%,Mbit/s at 99.999%', 'hub,a,200,100', 'a,b,100,50'
            $plan = Get-TeLsa "$TestDrive/names.csv"

            $svg = Get-Picture $plan svg @{ Highlight = $plan | Measure-TeAvailability -From hub -Bandwidth 100M -Target 99.99% }

            (Get-Part $svg place).Text -like '*|*' | Should -Be 'b|misses'
            (Get-Part $svg caption).Text | Sort-Object | Should -Be '99.9%|upgrade', '99.999%'
        }

        It 'captions each direction with its load' {
            $pair = New-LinkPair 1 2 @{ MaxBandwidth = '1G'; IgpMetric = 10 }
            $demand = [pscustomobject] @{ From = '192.0.2.1'; To = '192.0.2.2'; Bandwidth = '1200M' }

            $svg = Get-Picture $pair svg @{ Highlight = $pair | Measure-TeLoad $demand }

            (Get-Part $svg caption).Text | Should -Be '1.2 Gbps, 120%'
            (Get-Part $svg link).Details | Should -BeLike '*Highlighted: overloaded'
        }

        It 'adds the links without TE that a route takes' {
            $lsas = Get-TeLsa "$Root/Tests/data/frr-igp/whole.pcap"
            $routes = $lsas | Get-TeRoute 192.0.2.31

            $svg = Get-Picture $lsas svg @{ Highlight = $routes }

            (Get-Part $svg link).Details -match '(?s)^192\.0\.2\.31 -> 192\.0\.2\.66.*not in TE.*Highlighted: route' | Should -HaveCount 1
        }

        It 'draws a result under its scenario, and warns if there are several' {
            $plan = Get-TeLsa "$Samples/ospf-costs.csv"
            $down = New-TeScenario -Down hub-ridge
            $trace = $plan | Trace-TeRoute hub ridge -Scenario $down

            $svg = Get-Picture $plan svg @{ Highlight = $trace }
            $moved = Get-Picture $plan svg @{ Highlight = $plan | Compare-TeRoute -Scenario $down -From hub -To ridge }

            ([xml] $svg).svg.title | Should -BeLike '*(what if: hub-ridge down)'
            (Get-Part $svg link | Where-Object IsCrossed).Details | Should -BeLike 'hub -> ridge*'
            (Get-Part $moved link).Details -match 'Highlighted: next hop before$' | Should -BeLike 'hub -> ridge*'
            (Invoke-Captured { Get-Picture $plan svg @{ Highlight = $trace, ($plan | Trace-TeRoute hub ridge) } }).Warning |
                Should -BeLike '*another scenario*hub-ridge down*'
        }

        It 'marks findings and changes' {
            $dead = Get-TeLsa "$Samples/dead-router.pcap"
            $findings = $dead | Test-TeLsa -Network -Severity Warning
            $before = (New-LinkPair 1 2 @{ TeMetric = 1 }) + (New-LinkPair 2 3)
            $after = New-LinkPair 1 2 @{ TeMetric = 2 }

            $changed = Get-Picture $after svg @{ Highlight = Compare-TeLsa $before $after | Where-Object Neighbor -NE 192.0.2.2 }

            (Get-Part (Get-Picture $dead svg @{ Highlight = $findings }) place).Text | Should -Contain '192.0.2.2|unreachable|warning'
            (Get-Part $changed place).Text | Should -Contain '192.0.2.2|lost a link'
            (Get-Part $changed link).Details | Should -BeLike '*Highlighted: changed'
        }
    }

    It 'tells areas apart, and gives a border router a stripe for each' {
        $svg = Get-Picture (Get-TeLsa "$Samples/areas.pcap")
        $legend = ([xml] $svg).svg.g | Where-Object class -EQ legend

        $legend.text.InnerText[0..6] | Should -Be (@('Area') + (0..5 | ForEach-Object { "0.0.0.$_" }))
        $legend.path[0..5].stroke | Select-Object -Unique | Should -HaveCount 6
        foreach ($place in ([xml] $svg).svg.g | Where-Object class -Like 'place Router*') {
            $colors = [regex]::Matches($place.title, 'Area: 0.0.0.(\d)') | ForEach-Object { $legend.path[[int] $_.Groups[1].Value].stroke }
            $place.path.stroke | Should -Be $colors
        }
    }

    It 'places sites by their coordinates, from <West> to <East> degrees east' -ForEach @{ West = 9; East = 11 }, @{ West = 179; East = -179 } {
        Set-Content "$TestDrive/map.csv" 'Site A,Latitude A,Longitude A,Site B,Latitude B,Longitude B,Capacity (Mbit/s)',
            "west,60,$West,east,60,$East,100", "west,60,$West,north,61,$West,100", "east,60,$East,lost,,,100"
        $svg = Get-Picture (Get-TeLsa "$TestDrive/map.csv")

        $at = @{}
        foreach ($place in ([xml] $svg).svg.g | Where-Object class -Like 'place*') {
            $at[$place.text.InnerText] = @{ X = [double] $place.text.x; Y = [double] $place.text.y }
        }

        # At 60 degrees north, two degrees of longitude are as long as one of latitude.
        $ratio = ($at.east.X - $at.west.X) / ($at.west.Y - $at.north.Y)
        $at.east.X | Should -BeGreaterThan $at.west.X
        [math]::Abs($ratio - 1) | Should -BeLessThan 0.05
        Get-Legend $svg | Should -Contain '1 without coordinates'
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
