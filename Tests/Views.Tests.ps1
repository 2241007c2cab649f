BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Cases = "$Root/Tests/data/cases"
    $Ring = "$Samples/microwave-ring.pcap"
    $Views = ([xml] (Get-Content "$Root/bin/OspfTe.Format.ps1xml" -Raw)).Configuration.ViewDefinitions.View

    # Objects of each kind that has a view.
    $Specimens = @'
Get-TeLsa "$Samples/microwave-ring.pcap"
Get-TeLsa "$Root/Tests/data/every-tlv.hex" -WarningAction Ignore
Get-TeLink "$Samples/microwave-ring.pcap"
Get-TeLink "$Samples/dead-router.pcap"
Get-TeNode "$Samples/dead-router.pcap"
Get-TeNode "$Samples/optical-ring.pcap"
Find-TePath -Path "$Samples/microwave-ring.pcap" 192.0.2.1 192.0.2.4
Find-TePathPair -Path "$Samples/microwave-ring.pcap" 192.0.2.1 192.0.2.4
Compare-TeLsa -Timeline "$Samples/rain-fade.pcap"
Test-TeLsa "$Samples/one-way.pcap" -Network
Test-TeLsa "$Samples/dead-router.pcap" -Network -Summary
Measure-TeAvailability -Path "$Samples/backhaul-plan.csv" hub lake
Test-TeService -Path "$Samples/backhaul-plan.csv" -Service "$Samples/backhaul-services.csv"
Test-TeFailure -Path "$Samples/backhaul-plan.csv" -Service "$Samples/backhaul-services.csv"
Get-TeRule | Select-Object -First 3
Get-TeLsa "$Samples/radio-link.hex" | ForEach-Object { $_.AvailabilityLevel; $_.SwitchingCapability; $_.Tlv }
Get-TeLsa "$Samples/radio-link.hex" | Format-TeLsa | Select-Object -First 12
'@

    function Get-Narrow { ($input | Out-String -Width 80) -replace '\e\[[0-9;]*m' -replace '\r' }

    function Get-Heading {
        [regex]::Match(($input | Get-Narrow), '(?m)^(.+)\n-[- ]+$').Groups[1].Value.Trim() -split ' +'
    }

    # The text of a column in a table that has one row, with its lines joined again.
    function Get-ColumnText([string] $Table, [string] $Heading, [string] $NextHeading) {
        $lines = $Table.Trim() -split '\n'
        $rule = [array]::FindIndex($lines, [Predicate[string]] { param($line) $line.StartsWith('---') })
        $start = $lines[$rule - 1].IndexOf($Heading)
        $width = $lines[$rule - 1].IndexOf($NextHeading) - $start
        -join ($lines | Select-Object -Skip ($rule + 1) |
            ForEach-Object { $_.PadRight(80).Substring($start, $width).Trim() })
    }

    function Get-ViewType([Xml.XmlElement] $View) {
        @($View.ViewSelectedBy.TypeName) -notlike '*#*' | ForEach-Object { $_ -as [type] }
    }
}

Describe 'Every view' {
    It 'has only headings that are properties' {
        $strangers = foreach ($view in $Views) {
            $properties = (Get-ViewType $view).GetProperties().Name
            $view.SelectNodes('.//Label').InnerText | Where-Object { $_ -and $_ -cnotin $properties } |
                ForEach-Object { "$($view.Name) $_" }
        }

        $Views.Count | Should -BeGreaterThan 30
        $strangers | Should -BeNullOrEmpty
    }

    It 'fits 80 columns, wraps instead of cutting, and has room for its headings' {
        foreach ($view in $Views | Where-Object TableControl) {
            $columns = @($view.TableControl.TableHeaders.TableColumnHeader)

            # A column with no width takes the rest of the line. As the first, it would be sized by a few rows only.
            $widths = $columns | ForEach-Object { $_.Width ? [int] $_.Width : 12 }
            ($widths | Measure-Object -Sum).Sum + $columns.Count - 1 | Should -BeLessOrEqual 80 -Because $view.Name
            $columns[0].Width | Should -Not -BeNullOrEmpty -Because $view.Name
            $columns | Where-Object { $_.Width -and $_.Label.Length -gt $_.Width } |
                Should -BeNullOrEmpty -Because $view.Name
            $view.SelectNodes('.//Wrap').Count | Should -Be 1 -Because $view.Name
        }
    }

    It 'shows in a table what Where-Object compares' {
        $factor = @{ bps = 1; kbps = 1e3; Mbps = 1e6; Gbps = 1e9; us = 1; ms = 1e3; '%' = 0.01 }
        $tableOfType = @{}
        $Views | Where-Object TableControl | ForEach-Object { $tableOfType[@($_.ViewSelectedBy.TypeName)[0]] = $_ }
        $compared = 0
        $wrong = foreach ($item in . ([scriptblock]::Create($Specimens))) {
            $view = $tableOfType[$item.PSTypeNames[0]]
            if (-not $view) { continue }

            $headings = @($view.TableControl.TableHeaders.TableColumnHeader.Label)
            $scripts = @($view.TableControl.SelectNodes('.//ScriptBlock').InnerText)
            foreach ($heading in $headings) {
                $value = $item.$heading
                $script = [scriptblock]::Create($scripts[$headings.IndexOf($heading)])
                $text = ($item | ForEach-Object $script) -replace '\s+', ' '
                if ($value -is [double] -or $value -is [long] -or $value -is [int] -or $value -is [uint]) {
                    $pattern = $heading -eq 'Availability' ? '([\d.]+)(%)' : '^([\d.]+) ?(\S*)'
                    $number, $unit = [regex]::Match($text, $pattern).Groups[1, 2].Value
                    $isSame = [math]::Abs([double] $number * ($factor[$unit] ?? 1) - $value) -le 1e-4 * $value
                }
                elseif ($value -is [string] -or $value -is [enum]) {
                    $isSame = ($text -replace ' ').StartsWith(("$value" -replace ' ')) -or $heading -eq 'Value'
                }
                elseif ($value -is [Collections.Generic.IList[string]] -and $value.Count -gt 0) {
                    $isSame = $text.StartsWith($value[0])
                }
                else { continue }

                $compared++
                if (-not $isSame) { "$($view.Name) shows '$text' for the $heading $value" }
            }
        }

        $compared | Should -BeGreaterThan 300
        $wrong | Should -BeNullOrEmpty
    }

    It 'shows the same in Constrained Language Mode' {
        $show = "`$Root, `$Samples = `$args; Import-Module `"`$Root/OspfTe.psd1`"
            `$ExecutionContext.SessionState.LanguageMode
            `$kinds = . { $Specimens } | Group-Object { `$_.PSTypeNames[0] }
            `$kinds | ForEach-Object { `$_.Group | Out-String; `$_.Group | Format-List | Out-String }"

        $shown = foreach ($mode in 'FullLanguage', 'ConstrainedLanguage') {
            $state = [initialsessionstate]::CreateDefault2()
            $state.LanguageMode = $mode
            $shell = [powershell]::Create($state)
            $lines = $shell.AddScript($show).AddArgument($Root).AddArgument($Samples).Invoke()
            "$($lines[0])" | Should -Be $mode
            $shell.Streams.Error | Should -BeNullOrEmpty
            -join ($lines | Select-Object -Skip 1)
            $shell.Dispose()
        }

        $shown[1] | Should -Match '400 Mbps +100 Mbps at 99\.999%'
        $shown[1] | Should -BeExactly $shown[0]
    }
}

Describe 'The tables of links and LSAs' {
    It 'filter and sort by their headings in <_>' -ForEach 'Get-TeLink', 'Get-TeLsa' {
        $links = & $_ $Ring | Where-Object Neighbor

        ($links | Where-Object Bandwidth -LT 500e6).Count | Should -Be 8
        ($links | Sort-Object Bandwidth)[0, -1].MaxBandwidth | Should -Be 3e8, 1e10
        ($links | Where-Object Metric -EQ 5).Router | Should -Be '192.0.2.1', '192.0.2.6'
        ($links | Where-Object Address -EQ 198.51.100.9).Neighbor | Should -Be '192.0.2.4'
        ($links | Where-Object BandwidthAtAvailability -EQ 100e6).Count | Should -Be 4
    }

    It 'never show a level without its own bandwidth' {
        $lsa = Get-TeLsa "$Samples/radio-link.hex"
        $shown = $lsa, ($lsa | Get-TeLink), ($lsa | Set-TeLsa -Age 2), $lsa.Link[0], $lsa.SwitchingCapability[0] |
            ForEach-Object { $_ | Get-Narrow; $_ | Format-List | Get-Narrow }

        $shown | ForEach-Object { $_ | Should -Match '99\.999%' }
        $shown -replace '100 Mbps at 99\.999%|99\.999%=100M' | Should -Not -Match '99\.999%'
    }

    It 'cut no name, address or mark at 80 columns' {
        $name = 'aggregation-router-07.frankfurt-datacenter.example.net'
        $address = '2001:db8:aaaa:bbbb:cccc:dddd:eeee:ffff'
        $ends = @{ AdvertisingRouter = '198.151.100.101'; Neighbor = '198.151.100.102'; NeighborInterfaceId = 1 }
        New-TeLsa @ends -Format OspfV3 -LocalAddress $address -AvailabilityLevel @{ 0.99999 = '100M' } |
            Import-TeLsa -RouterName @{ '198.151.100.101' = $name }

        $table = Get-TeLink | Get-Narrow
        Clear-TeLsa

        Get-ColumnText $table Router Peer | Should -Be $name
        Get-ColumnText $table Address Bandwidth | Should -Be $address
        $table | Should -Match ' 198\.151\.100\.102 .* OneWay'
    }

    It 'do not break a number in two' {
        New-Link 1 2 @{ TeMetric = 4294967295 } | Get-Narrow | Should -Match ' 4\.295e9 '
    }

    It 'shorten the unit of a long level to keep its row on one line' {
        New-Link 1 2 @{ AvailabilityLevel = @{ 0.9999 = '90.625M' } } | Get-TeLink | Get-Narrow |
            Should -Match ' 90\.625M at 99\.99% '
    }

    It 'leave out the columns that a network has nothing for' {
        Get-TeLink $Ring | Get-Heading | Should -Be 'Router', 'Peer', 'Address', 'Bandwidth', 'Availability', 'Status'
        Get-TeLink "$Samples/frr-lab.pcap" | Get-Heading |
            Should -Be 'Router', 'Peer', 'Address', 'Metric', 'Bandwidth', 'Status'
        Get-TeLsa "$Samples/frr-lab.pcap" | Sort-Object Bandwidth | Get-Heading | Should -Not -Contain 'Availability'
        New-LinkPair 1 2 | Get-TeLink | Get-Heading | Should -Be 'Router', 'Peer', 'Status'
        Get-TeNode $Ring | Get-Heading | Should -Be 'RouterId', 'RouterAddress', 'Peer'
    }

    It 'mark a fault in a table that was laid out for LSAs without one' {
        $sound = Get-TeLsa "$Samples/frr-lab.pcap"

        $table = $sound + ($sound[0] | Set-TeLsa -Age 3600) | Get-Narrow

        $table | Should -Match 'Withdrawn'
        [regex]::Matches($table, 'Instance').Count | Should -Be 1
    }

    It 'give a long table the general layout, whatever a short one left on its rows' {
        1..1001 | ForEach-Object { [pscustomobject] @{ Instance = $_ } } |
            New-TeLsa -AdvertisingRouter 192.0.2.1 -Neighbor 192.0.2.2 | Import-TeLsa
        New-Link 0 1 | Import-TeLsa
        Get-TeLsa -AdvertisingRouter 192.0.2.0 | Get-Heading | Should -Not -Contain 'Status'

        $all = Get-TeLsa
        Clear-TeLsa

        $all.Count | Should -Be 1002
        $all[0] | Get-Heading | Should -Contain 'Status'
    }

    It 'show a dead router, and tell its parallel unnumbered links apart' {
        $links = Get-TeLink "$Cases/frr-dead-router-and-unnumbered.pcap"

        ($links | Where-Object Status -EQ Down).Router | Should -Be '192.0.2.2', '192.0.2.2'
        $links | Get-Narrow | Should -Match '(?m)^192\.0\.2\.2 +LAN 203\.0\.113\.1 .* Down'
        $links | Group-Object Router, Peer, Address | Should -HaveCount $links.Count
        Get-TeNode "$Cases/frr-dead-router-and-unnumbered.pcap" | Get-Narrow |
            Should -Match '(?m)^192\.0\.2\.2 .* Unreachable'
    }

    It 'show drained routers, and links that are not in TE' {
        Get-TeNode "$Cases/max-metric.pcap" | Where-Object Status -EQ Drained | Should -HaveCount 1
        $links = Get-TeLink "$Root/Tests/data/frr-igp/whole.pcap" -IncludeIgp
        $links | Get-Narrow | Should -Match '(?m)^192\.0\.2\.31 +192\.0\.2\.66 +198\.51\.100\.14 +16 +NotTe'
    }

    It 'name the process only where there are several' {
        Get-TeLink "$Cases/instances.pcap" | Get-Narrow |
            Should -Match '(?s)Area: 0\.0\.0\.0, process \d+\n.*Area: 0\.0\.0\.0, process \d+\n'
        Get-TeLink $Ring | Get-Narrow | Should -Not -Match 'process'
    }
}

Describe 'The views of paths' {
    It 'show names, the downtime, and the bandwidth that has the availability' {
        Import-TeLsa $Ring -RouterName @{ '192.0.2.1' = 'hub' }
        $path, $pair = 'Find-TePath', 'Find-TePathPair' | ForEach-Object { & $_ hub 192.0.2.4 -Bandwidth 200M |
            Get-Narrow }
        Clear-TeLsa

        # Three links of 99.99% are down for 3 times 52.56 minutes a year.
        $path | Should -Match 'RouterName +: hub -> 192\.0\.2\.2 '
        $path | Should -Match 'Availability +: 99\.97% for up to 200 Mbps'
        $path | Should -Match 'Downtime +: 158 min a year, if fades are independent'
        $pair | Should -Match 'Primary +: hub -> 192\.0\.2\.2 .*, cost 30\nBackup +: hub -> 192\.0\.2\.6 .*, cost 45'
    }

    It 'say which of two parallel links a path takes' {
        $pair = Find-TePathPair -Path "$Cases/frr-dead-router-and-unnumbered.pcap" 192.0.2.1 192.0.2.3 | Get-Narrow

        [regex]::Matches($pair, '(?m)^(?:Primary|Backup) +: (.*)').ForEach{ $_.Groups[1].Value } |
            Select-Object -Unique | Should -HaveCount 2
    }
}

Describe 'The one-liners for JSON in docs/output.md' {
    BeforeAll {
        $OneLiners = (Get-Content "$Root/docs/output.md") -match '-ExcludeProperty .* ConvertTo-Json'
    }

    AfterEach { Clear-TeLsa }

    It 'give whole, short JSON with no warning for <_>' -ForEach @(
        'samples/microwave-ring.pcap', 'samples/optical-ring.pcap', 'Tests/data/every-tlv.hex'
    ) {
        Import-TeLsa $Ring, "$Root/$_" -WarningAction Ignore

        $OneLiners | Should -HaveCount 4
        foreach ($line in $OneLiners) {
            $run = Invoke-Captured ([scriptblock]::Create($line))
            $objects = @($run.Output | ConvertFrom-Json)

            $run.Warning + $run.Error | Should -BeNullOrEmpty -Because $line
            $objects.Area | Should -Contain '0.0.0.0'
            $run.Output[0].Length / $objects.Count | Should -BeLessThan 5kb -Because $line
        }
    }

    It 'keep all that is needed to build LSAs with levels again' {
        Import-TeLsa $Ring

        $json = & ([scriptblock]::Create(($OneLiners -like 'Get-TeLsa*')[0]))

        ($json | ConvertFrom-Json | New-TeLsa).Hex | Should -Be (Get-TeLsa).Hex
    }
}
