BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WarningPreference = 'SilentlyContinue'
    $Page = "$TestDrive/report.html"

    # What a reader sees in the first group of each match.
    function Get-Text([string] $Html, [string] $Pattern) {
        foreach ($match in [regex]::Matches($Html, "(?s)$Pattern")) {
            $text = $match.Groups[1].Value -replace '</td><td>', '|' -replace '<small>', '; ' -replace '<.*?>'
            [Net.WebUtility]::HtmlDecode($text) -replace '\u00a0', ' ' -replace '\u2192', '->'
        }
    }

    function Read-Report {
        $html = Get-Content $Page -Raw
        $report = @{ Html = $html; Headline = Get-Text $html '<section id="verdict"><h2.*?>(.*?)</h2>' }
        foreach ($id in 'verdict', 'actions', 'errors', 'warnings', 'assumptions') {
            $section = [regex]::Match($html, "(?s)<section id=`"$id`">.*?</section>").Value
            $report[$id] = @(Get-Text $section '<li.*?>(.*?)</li>')
        }

        $report.Rows = @(Get-Text $html '<tr[^>]*>(<td>.*?)</tr>')
        [pscustomobject] $report
    }

    function Get-Report($Results) {
        Export-TeReport $Page -InputObject $Results
        Read-Report
    }

    # Two sites hang in a row from the hub. The first hop has 99.999% for 100 Mbit/s, and the second 99.9%.
    $Chain = (New-LinkPair 1 2 @{ AvailabilityLevel = @{ 0.99999 = '100M' } }) +
        (New-LinkPair 2 3 @{ AvailabilityLevel = @{ 0.999 = '100M' } })
    $Ask = @{ From = '192.0.2.1'; Bandwidth = '100M' }

    function New-Demand($Name, $To, $Bandwidth) {
        [pscustomobject] @{ Name = $Name; From = '192.0.2.1'; To = "192.0.2.$To"; Bandwidth = $Bandwidth }
    }
}

Describe 'Export-TeReport' {
    AfterEach { Clear-TeLsa }

    Context 'of availability' {
        It 'says which site misses its target, and what to upgrade' {
            $report = Get-Report ($Chain | Measure-TeAvailability @Ask -Target 99.99%)

            $report.Headline | Should -Be 'Problems were found'
            $report.verdict[0] |
                Should -Be '1 of 2 sites misses the target of 99.99% for 100 Mbps from 192.0.2.1: 192.0.2.3.'
            $report.actions[0] | Should -BeLike 'Upgrade the link 192.0.2.2 - 192.0.2.3*'
            $report.Rows[0] | Should -BeLike 'Misses|192.0.2.3|*|99.89*%; 8.9 hours down|99.9%; 8.8 hours down|*'
            $report.assumptions | Should -Not -BeNullOrEmpty
        }

        It 'is content only if every site meets a target' {
            (Get-Report ($Chain | Measure-TeAvailability @Ask -Target 99%)).Headline | Should -BeLike 'No problem*'
            (Get-Report ($Chain | Measure-TeAvailability @Ask)).Headline | Should -Be 'These results give no verdict'
        }

        It 'tells of a site that only a storm cuts off' {
            $level = @{ AvailabilityLevel = @{ 0.999 = '100M' } }
            $ring = (New-LinkPair 1 2 $level) + (New-LinkPair 2 3 $level) + (New-LinkPair 1 3 $level)

            $report = Get-Report ($ring | Measure-TeAvailability @Ask -Target 99.99%)

            $report.Headline | Should -Be 'Some results need a closer look'
            $report.verdict[0] | Should -BeLike 'All 2 sites are at risk of missing the target*if one storm*'
        }

        It 'does not take links without levels for good news' {
            $report = Get-Report (New-LinkPair 1 2 @{ MaxBandwidth = '1G' } | Measure-TeAvailability @Ask -Target 99.99%)

            $report.Headline | Should -Be 'Some results need a closer look'
            $report.verdict -like '*counted as never failing*' | Should -HaveCount 1
        }

        It 'shows a bound as a bound' {
            $result = $Chain | Measure-TeAvailability @Ask -To 192.0.2.3 -Target 99.99%
            $result.GetType().GetProperty('IsExact').SetValue($result, $false)
            $result.GetType().GetProperty('MinUnavailability').SetValue($result, 0.0)

            $report = Get-Report $result

            $report.Rows | Should -BeLike 'May miss|*|at least 99.89*%; at most 8.9 hours down|*'
            $report.verdict -like '*only a lower bound*' | Should -HaveCount 1
        }

        It 'is the same in any culture' {
            $results = $Chain | Measure-TeAvailability @Ask -Target 99.99%

            (Use-Culture de-DE { Get-Report $results }).Html -replace 'Made by.*' |
                Should -BeExactly ((Get-Report $results).Html -replace 'Made by.*')
        }
    }

    Context 'of services and failures' {
        It 'names a service that has no path, also where failures leave it out' {
            $services = (New-Demand voice 2 10M), (New-Demand bulk 3 1G)

            (Get-Report ($Chain | Test-TeService -Service $services)).verdict[0] |
                Should -Be '1 of 2 services has no path: bulk.'
            (Get-Report ($Chain | Test-TeFailure -Service $services)).verdict |
                Should -Contain '1 service has no path even while nothing fails: bulk.'
        }

        It 'leads with the worst failure, in whatever order they come' {
            $failures = $Chain | Test-TeFailure -Kind Link -Service (New-Demand voice 2 10M) | Sort-Object Name -Descending

            (Get-Report $failures).verdict[0] | Should -BeLike '2 failures*worst is link 192.0.2.1 - 192.0.2.2*stops 1 service.'
        }
    }

    Context 'of load' {
        BeforeAll { $Wide = @{ MaxBandwidth = '1G'; IgpMetric = 10 } }

        It 'never rounds an overload down to full' {
            $report = Get-Report (New-LinkPair 1 2 $Wide | Measure-TeLoad (New-Demand web 2 1001M))

            $report.Rows | Should -BeLike 'Overloaded|192.0.2.1 -> 192.0.2.2|1 Gbps|1.001 Gbps, 101%|not tried|web'
        }

        It 'tells of a demand that does not arrive, though every link is idle' {
            $apart = (New-LinkPair 1 2 $Wide) + (New-LinkPair 3 4 $Wide)

            $report = Get-Report ($apart | Measure-TeLoad (New-Demand web 4 10M))

            $report.Headline | Should -Be 'Problems were found'
            $report.verdict[0] | Should -BeLike 'The demand is not known to arrive*web.'
        }

        It 'tells of a failure that stops a demand, which no load shows' {
            $report = Get-Report (New-LinkPair 1 2 $Wide | Measure-TeLoad (New-Demand web 2 10M) -EachFailure Link)

            $report.verdict[0] | Should -Be '1 failure stops some traffic from arriving at all: 192.0.2.1 - 192.0.2.2.'
        }

        It 'does not say that a link of unknown capacity fits' {
            $report = Get-Report (New-LinkPair 1 2 @{ IgpMetric = 10 } | Measure-TeLoad (New-Demand web 2 10M))

            $report.verdict[0] | Should -BeLike '1 link is of unknown capacity, and may be overloaded*'
            $report.verdict -like 'No link is overloaded*' | Should -BeNullOrEmpty
        }
    }

    It 'keeps the results of each scenario apart, each with its own drawing' {
        Import-TeLsa "$Samples/areas.pcap" -RouterName "$Samples/areas-hosts.txt"
        $down = New-TeScenario -Down r10

        $report = Get-Report (Trace-TeRoute r1 r12), (Trace-TeRoute r1 r12 -Scenario $down), (Get-TeRoute r1),
            (Compare-TeRoute -Scenario $down -From r1), (Find-TePathPair r1 r2)

        Get-Text $report.Html '<h3>(.*?)</h3>' |
            Should -Be 'Traces (what if: r10 down)', 'Route changes (what if: r10 down)', 'Traces', 'Paths', 'Routes'
        $report.verdict[0] | Should -BeLike 'Traffic from r1 to r12 is lost*'
        $report.verdict | Should -Contain 'Traffic from r1 to r12 arrives.'
        [regex]::Matches($report.Html, '<div class="drawing">') | Should -HaveCount 2
    }

    It 'lists changes, also those of a timeline' {
        (Get-Report (Compare-TeLsa $Chain $Chain[0, 1])).Rows -like 'Removed|192.0.2.2 -> 192.0.2.3|link*' | Should -HaveCount 1
        (Get-Report (Compare-TeLsa "$Samples/rain-fade.pcap" -Timeline)).Rows -like 'Changed|*' | Should -Not -BeNullOrEmpty
    }

    Context 'with no results' {
        It 'checks the working database as Test-TeLsa does' {
            Import-TeLsa "$Samples/dead-router.pcap"

            Export-TeReport $Page

            $report = Read-Report
            $report.verdict[0] | Should -BeLike 'Router 192.0.2.2 cannot be reached*'
            $report.Rows | Should -HaveCount (Test-TeLsa -Network).Count
            (Get-Report (Test-TeLsa -Network -Summary)).Rows | Should -Be $report.Rows
        }

        It 'checks piped LSAs, and says what a clean check means' {
            Get-TeLsa "$Samples/microwave-ring.pcap" | Export-TeReport $Page

            (Read-Report).verdict[0] | Should -BeLike 'The check found no error and no warning. It does not judge*'
        }

        It 'refuses an empty working database' {
            (Invoke-Captured { Export-TeReport "$TestDrive/none.html" }).ErrorId | Should -Be 'DatabaseEmpty'
            "$TestDrive/none.html" | Should -Not -Exist
        }

        It 'replaces an old report with one that says so, and never falls back on the working database' {
            $Chain | Import-TeLsa
            Measure-TeAvailability @Ask -Target 99% | Export-TeReport $Page

            @() | Export-TeReport $Page -WarningVariable warned

            $warned | Should -BeLike 'No results*'
            (Read-Report).Headline | Should -Be 'There are no results'
        }
    }

    Context 'with a part of the results' {
        BeforeAll { $Good = $Chain | Measure-TeAvailability @Ask -Target 99% }

        It 'shows the error of a command in the pipeline' {
            $null = Invoke-Captured { & { $Good; $Chain | Find-TePath 192.0.2.1 192.0.2.99 } | Export-TeReport $Page }

            (Read-Report).Headline | Should -Be 'The results are incomplete'
            (Read-Report).errors | Should -BeLike '*192.0.2.99*'
        }

        It 'shows the errors and warnings of a command that ran earlier' {
            $services = (New-Demand voice 2 10mb), (New-Demand typo 99 10M)
            $placed = $Chain | Test-TeService -Service $services -ErrorAction SilentlyContinue

            $report = Get-Report $placed

            $report.Headline | Should -Be 'The results are incomplete'
            $report.errors | Should -BeLike '*192.0.2.99*'
            $report.warnings | Should -Not -BeNullOrEmpty
        }

        It 'notices a filter, and an input that was empty' {
            (Get-Report $Good[1]).verdict -like 'Some results of Measure-TeAvailability were filtered out*' | Should -HaveCount 1

            $Good, $null | Export-TeReport $Page

            (Read-Report).Headline | Should -Be 'Some results need a closer look'
        }

        It 'refuses what is no result, once, and says so in the page' {
            (Invoke-Captured { $Good, ($Good | Select-Object To) | Export-TeReport $Page }).ErrorId | Should -Be 'InvalidValue'

            (Read-Report).errors | Should -BeLike '*custom object*Select-Object*'
        }
    }

    It 'keeps text from the input as text, and names no other address' {
        $text = '"><script>alert(1)</script>{{script}}'
        $Chain | Import-TeLsa -RouterName @{ '192.0.2.3' = '<b>&amp;' }

        Test-TeService -Service (New-Demand $text 3 1G) | Export-TeReport $Page -Title $text

        $report = Read-Report
        $report.Rows | Should -BeLike "No path|$text; 192.0.2.1 to <b>&amp;|*"
        $report.Html | Should -Not -Match '<script>alert|\{\{|//|src=|href=|url\('
    }

    It 'lists 500 rows of a table, and counts all in the verdict' {
        $services = 1..501 | ForEach-Object { New-Demand "s$_" 2 1k }

        $report = Get-Report ($Chain | Test-TeService -Service $services)

        $report.Rows | Should -HaveCount 500
        $report.verdict[0] | Should -BeLike 'All 501 services*'
        $report.Html | Should -Match 'first 500 of 501 rows'
    }

    It 'draws at most 8 scenarios, and says so' {
        $paths = 1..9 | ForEach-Object {
            $Chain | Find-TePath 192.0.2.1 192.0.2.3 -Scenario (New-TeScenario -TeMetric @{ '192.0.2.1-192.0.2.2' = $_ })
        }

        $report = Get-Report $paths

        $report.Rows | Should -HaveCount 9
        [regex]::Matches($report.Html, '<div class="drawing">') | Should -HaveCount 8
        $report.warnings | Should -BeLike '*at most 8*'
    }

    It 'takes only the name of a page, and honours -WhatIf and -NoClobber' {
        Set-Content $Page 'old'

        $Chain | Export-TeReport $Page -WhatIf

        (Invoke-Captured { $Chain | Export-TeReport $Page -NoClobber }).ErrorId | Should -Be 'FileExists'
        (Invoke-Captured { $Chain | Export-TeReport "$TestDrive/report.pdf" }).ErrorId | Should -Be 'UnknownExtension'
        Get-Content $Page | Should -Be 'old'
    }
}
