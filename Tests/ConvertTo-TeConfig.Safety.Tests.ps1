# The text has to be safe to paste into a live router. The limits here are those of the vendors' YANG models.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Config.ps1"
    $Removal = '^(no|delete) '
    $Other = New-Link 1 3 @{ Interface = 'if1'; LocalAddress = '198.51.100.5'; TeMetric = 5 }
}

Describe 'What other links may share' {
    It 'stays on <_> when the only link of the baseline is withdrawn' -ForEach 'Frr', 'IosXe', 'IosXr', 'Junos' {
        $run = Invoke-Config ($Link | Set-TeLsa -Age 3600) $_ @{ Baseline = $Link }

        $run.Command -match $Removal | Should -Not -BeNullOrEmpty
        $run.Statement -match '(^|/)(no|delete) ' -notmatch 'interface if0' | Should -BeNullOrEmpty
        $run.Statement | Should -Not -Contain 'interface if0/no bandwidth'
        $run.Statement | Should -Not -Contain 'delete protocols mpls interface if0'
    }

    It 'keeps TE on in an area that a link leaves' {
        (Invoke-Config ($Link | Set-TeLsa -Area 1) IosXe @{ Baseline = $Link }).Command -match $Removal |
            Should -BeNullOrEmpty
    }

    It 'keeps the inter-AS scope of FRR' {
        $border = New-TeLsa -AdvertisingRouter 192.0.2.1 -Interface out -RemoteAs 64500 -RemoteAsbr 192.0.2.100

        (Invoke-Config ($border | Set-TeLsa -Area 1) Frr @{ Baseline = $border }).Command |
            Should -Not -Contain 'no mpls-te inter-as'
    }

    It 'keeps the bandwidth on <_> when the LSA no longer has one, and says so' -ForEach @(
        'Frr', 'IosXe', 'IosXr', 'Junos'
    ) {
        $without = $Link | Set-TeLsa -MaxBandwidth $null -MaxReservableBandwidth $null

        $run = Invoke-Config $without $_ @{ Baseline = $Link }

        $run.Command | Should -BeNullOrEmpty
        $run.Warning | Should -BeLike '*MaxBandwidth is only in the baseline*'
    }

    It 'leaves the other links of a router alone when one is withdrawn' {
        $run = Invoke-Config ($Other | Set-TeLsa -Withdraw) IosXe @{ Baseline = $Link, $Other }

        $run.Command -like 'interface *' | Should -Be 'interface if1'
    }

    It 'does not restart an FRR interface into an area that it only guesses' {
        $run = Invoke-Config ($Link | Set-TeLsa -Withdraw) Frr @{ Baseline = ConvertFrom-TeLsa $Link.Hex }

        $run.Command | Should -Be 'interface if0', 'link-params', 'no enable'
    }
}

Describe 'A value at or past a limit' {
    It 'gives <Expected> on <Platform>, and no removal' -ForEach @(
        @{ Platform = 'Junos'; Change = @{ TeMetric = 100000 }; Expected = 'te-metric 100000'; Warns = $false }
        @{ Platform = 'Junos'; Change = @{ TeMetric = 4294967295 }; Expected = 'te-metric 4294967295'; Warns = $false }
        @{ Platform = 'Junos'; Change = @{ TeMetric = 0 }; Expected = 'te-metric 1'; Warns = $true }
        @{ Platform = 'Junos'; Change = @{ IgpMetric = 100000 }; Expected = 'metric 65535'; Warns = $true }
        @{ Platform = 'Junos'; Change = @{ MaxReservableBandwidth = '1M' }
            Expected = 'bandwidth 1m', 'subscription 100'; Warns = $true }
        @{ Platform = 'Junos'; Change = @{ MaxReservableBandwidth = '900G' }
            Expected = 'bandwidth 900g', 'subscription 100'; Warns = $true }
        @{ Platform = 'Junos'; Change = @{ MaxBandwidth = 0 }; Expected = 'bandwidth 750m', 'subscription 100'
            Warns = $true }
        @{ Platform = 'Junos'; Change = @{ MaxReservableBandwidth = 0 }; Expected = 'subscription 0'; Warns = $false }
        @{ Platform = 'Junos'; Change = @{ Delay = 0 }; Expected = 'delay-metric 1'; Warns = $true }
        @{ Platform = 'IosXe'; Change = @{ MaxReservableBandwidth = '400bps' }; Expected = 'ip rsvp bandwidth 1'
            Warns = $true }
        @{ Platform = 'IosXe'; Change = @{ MaxReservableBandwidth = 0 }; Expected = 'ip rsvp bandwidth 1'
            Warns = $true }
        @{ Platform = 'IosXe'; Change = @{ MaxBandwidth = '10G'; MaxReservableBandwidth = '10G' }
            Expected = 'bandwidth 10000000', 'ip rsvp bandwidth 10000000'; Warns = $false }
        @{ Platform = 'IosXe'; Change = @{ MaxBandwidth = '100G'; MaxReservableBandwidth = '75G' }
            Expected = 'bandwidth 100000000', 'ip rsvp bandwidth percent 75'; Warns = $false }
        @{ Platform = 'IosXe'; Change = @{ MaxBandwidth = '400G'; MaxReservableBandwidth = '400G' }
            Expected = 'ip rsvp bandwidth percent 100'; Warns = $true }
        @{ Platform = 'IosXe'; Change = @{ MaxReservableBandwidth = '20G' }
            Expected = 'ip rsvp bandwidth percent 1000'; Warns = $true }
        @{ Platform = 'IosXr'; Change = @{ MaxReservableBandwidth = '400bps' }; Expected = 'bandwidth 1'
            Warns = $true }
        @{ Platform = 'IosXr'; Change = @{ MaxReservableBandwidth = '5T' }; Expected = 'bandwidth 4294967295'
            Warns = $true }
        @{ Platform = 'IosXr'; Change = @{ MaxBandwidth = '400bps' }; Expected = @(); Warns = $true }
        @{ Platform = 'Frr'; Change = @{ Loss = 0.5 }; Expected = @(); Warns = $true }
        @{ Platform = 'Frr'; Change = @{ Delay = $null; MinDelay = 5; MaxDelay = 9 }; Expected = @(); Warns = $true }
        @{ Platform = 'Frr'; Change = @{ MaxBandwidth = 0 }; Expected = @(); Warns = $true }
    ) {
        $running = $Link | Set-TeLsa -Delay 7 -Loss 0
        $wanted = $running | Set-TeLsa @Change -WarningAction Ignore

        $run = Invoke-Config $wanted $Platform @{ Baseline = $running }

        $commands = $run.Command -notmatch '^(interface if0|rsvp)$' -replace '^set .* interface if0 '
        "$commands" | Should -Be "$Expected"
        [bool] ($run.Warning -like '192.0.2.1 if0: *') | Should -Be $Warns
    }

    It 'does not take the settings off an interface whose new link <_> cannot have' -ForEach 'IosXe', 'IosXr', 'Junos' {
        $border = New-TeLsa -AdvertisingRouter 192.0.2.1 -Interface if0 -RemoteAs 64500 -RemoteAsbr 192.0.2.100

        $run = Invoke-Config $border $_ @{ Baseline = $Link }

        $run.Command | Should -BeNullOrEmpty
        "$($run.Warning)" | Should -BeLike '*inter-AS link is left out*'
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a Junos link in group 32'; Platform = 'Junos'; Words = 5, 1; With = @{}; Id = 'InvalidValue' }
        @{ Case = 'a Junos name for group 32'; Platform = 'Junos'; Words = 5; With = @{ GroupMap = @{ gold = 32 } }
            Id = 'InvalidValue' }
        @{ Case = 'a Junos name for SRLG 0'; Platform = 'Junos'; Words = 5; With = @{ SrlgMap = @{ duct = 0 } }
            Id = 'InvalidValue' }
        @{ Case = 'an IOS XR name for group 256'; Platform = 'IosXr'; Words = 5; With = @{ GroupMap = @{ gold = 256 } }
            Id = 'InvalidValue' }
        @{ Case = 'an IOS XR name of 33 characters'; Platform = 'IosXr'; Words = 5
            With = @{ GroupMap = @{ 0 = 'a' * 33 } }; Id = 'InvalidName' }
        @{ Case = 'an IOS XR link in 34 groups'; Platform = 'IosXr'; Words = 5, 4294967295; With = @{}
            Id = 'InvalidValue' }
    ) {
        $run = Invoke-Config ($Link | Set-TeLsa -ExtendedAdminGroup $Words) $Platform $With

        $run.ErrorId | Should -Be $Id
        $run.Output | Should -BeNullOrEmpty
    }

    It 'changes the metric of a Junos link that is in a high group already' {
        $running = $Link | Set-TeLsa -ExtendedAdminGroup 5, 1

        (Invoke-Config ($running | Set-TeLsa -TeMetric 9) Junos @{ Baseline = $running }).Command |
            Should -Be 'set protocols ospf area 0.0.0.0 interface if0 te-metric 9'
    }
}

Describe 'Lines that can disturb routing' {
    It 'are marked on <Platform>, warned of once for each router, and left out by -TeOnly' -ForEach @(
        @{ Platform = 'Frr'
            Risky = 'ospf router-id 192.0.2.1', 'capability opaque', 'ip ospf area 0.0.0.0',
                'ip ospf network point-to-point', 'ip ospf cost 7' }
        @{ Platform = 'IosXe'
            Risky = 'ip address 192.0.2.1 255.255.255.255', 'router-id 192.0.2.1', 'bandwidth 1000000',
                'ip ospf 1 area 0', 'ip ospf network point-to-point', 'ip ospf cost 7' }
        @{ Platform = 'IosXr'
            Risky = 'ipv4 address 192.0.2.1 255.255.255.255', 'router-id 192.0.2.1', 'interface if0',
                'network point-to-point', 'cost 7', 'bandwidth 1000000' }
        @{ Platform = 'Junos'
            Risky = 'set routing-options router-id 192.0.2.1', 'set protocols ospf area 0.0.0.0 interface if0',
                'set protocols ospf area 0.0.0.0 interface if0 interface-type p2p',
                'set protocols ospf area 0.0.0.0 interface if0 metric 7'
        }
    ) {
        $lsas = ($Link | Set-TeLsa -IgpMetric 7 -Srlg $null),
            (New-TeLsa -AdvertisingRouter 192.0.2.1 -RouterAddress 192.0.2.1 -Interface Loopback1)

        $full = Invoke-Config $lsas $Platform @{ ProcessId = 1 }
        $teOnly = Invoke-Config $lsas $Platform @{ ProcessId = 1; TeOnly = $true }

        [regex]::Matches($full.Text, '(?m)^ *[!#] CAUTION.*\n *(.*)') | ForEach-Object { $_.Groups[1].Value } |
            Should -Be $Risky
        $full.Warning | Should -HaveCount 1
        $full.Warning | Should -BeLike '192.0.2.1: some lines can disturb routing*-TeOnly*'
        $teOnly.Warning -notlike '*opaque*' | Should -BeNullOrEmpty
        $teOnly.Statement -match 'area 0/interface' | Should -BeNullOrEmpty
        $full.Command | Where-Object { $_ -notin $teOnly.Command -and $_ -ne 'interface Loopback1' } |
            Should -Be ($Risky -ne 'interface if0' -ne 'capability opaque')
    }

    It 'stay under -TeOnly, with a warning, if FRR has no TE without them' {
        $run = Invoke-Config ($Link | Set-TeLsa -Srlg $null) Frr @{ TeOnly = $true }

        $run.Text | Should -Match 'CAUTION.*\n capability opaque'
        $run.Warning | Should -BeLike '*every adjacency resets once.'
    }

    It 'never give the router address to an unnumbered link that borrows it' {
        $borrower = New-Link 1 2 @{ LocalAddress = '192.0.2.1'; RouterAddress = '192.0.2.1' }

        $run = Invoke-Config $borrower IosXe @{ InterfaceMap = @{ '192.0.2.1' = 'if0' } }

        $run.Statement | Should -Contain 'interface if0/mpls traffic-eng tunnels'
        $run.Command -match 'ip address' | Should -BeNullOrEmpty
    }

    It 'are named in a warning when -TeOnly holds back a change' {
        $run = Invoke-Config ($Link | Set-TeLsa -IgpMetric 7 -TeMetric 9) IosXe @{ Baseline = $Link; TeOnly = $true }

        $run.Command | Should -Be 'interface if0', 'mpls traffic-eng administrative-weight 9'
        $run.Warning | Should -Be '192.0.2.1: -TeOnly leaves out these changes: cost.'
    }

    It 'do not come back by way of a Junos metric under a new area' {
        $run = Invoke-Config ($Link | Set-TeLsa -Area 1 -TeMetric 9) Junos @{ Baseline = $Link; TeOnly = $true }

        $run.Command | Should -Be 'set protocols ospf area 0.0.0.0 interface if0 te-metric 9'
        $run.Warning | Should -BeLike '*-TeOnly does not move this link*'
    }

    It 'do not pin a cost that only a Router-LSA shows' {
        $links = Get-TeLink "$Root/Tests/data/frr-igp/before.pcap" | Where-Object IgpMetric | Select-Object -First 1

        $run = Invoke-Config $links IosXe @{ InterfaceMap = @{ $links.LocalAddress[0] = 'if0' } }

        $run.Command | Should -Contain 'interface if0'
        $run.Command -match 'cost' | Should -BeNullOrEmpty
    }
}

Describe 'The OSPF process' {
    BeforeAll {
        $TwoProcesses = "$Root/Tests/data/cases/two-processes.txt"
        $Both = Get-TeLsa $TwoProcesses -AdvertisingRouter 192.0.2.1 -Kind Link |
            ForEach-Object { $_ | Set-TeLsa -Interface "in$($_.Process)" }
    }

    It 'is assumed on <_> with a warning, but only where a command names it' -ForEach 'IosXe', 'IosXr' {
        (Invoke-Config $Link $_ @{ TeOnly = $true }).Warning | Should -BeLike '*Process 1 is assumed*-ProcessId*'
        (Invoke-Config ($Link | Set-TeLsa -TeMetric 9) $_ @{ Baseline = $Link }).Warning | Should -BeNullOrEmpty
    }

    It 'may have a name on IOS XR' {
        (Invoke-Config $Link IosXr @{ ProcessId = 'CORE' }).Command | Should -Contain 'router ospf CORE'
    }

    It 'cannot be <Name> on <Platform>' -ForEach @(
        @{ Platform = 'IosXe'; Name = 'CORE' }, @{ Platform = 'IosXe'; Name = 0 }, @{ Platform = 'IosXe'; Name = 65536 }
        @{ Platform = 'IosXr'; Name = 'a' * 33 }, @{ Platform = 'IosXr'; Name = "1`nreload" }
    ) {
        (Invoke-Config $Link $Platform @{ ProcessId = $Name }).ErrorId | Should -Be 'InvalidValue'
    }

    It 'is the one that the input shows, for each link' {
        $run = Invoke-Config $Both IosXe

        $run.Statement -match 'ip ospf \d' |
            Should -Be 'interface in1/ip ospf 1 area 0', 'interface in2/ip ospf 2 area 0'
        $run.Warning -like '*assumed*' | Should -BeNullOrEmpty
    }

    It 'is left alone if only the baseline has it' {
        $run = Invoke-Config ($Both[1] | Set-TeLsa -TeMetric 99) IosXe @{ Baseline = $Both }

        $run.Command | Should -Be 'interface in2', 'mpls traffic-eng administrative-weight 99'
    }

    It 'has to be chosen where a guess could move an interface' {
        (Invoke-Config $Both Junos).ErrorId | Should -Be 'AmbiguousProcess'
        (Invoke-Config $Link IosXe @{ Baseline = $Both }).ErrorId | Should -Be 'AmbiguousProcess'
        (Invoke-Config $Both IosXe @{ Process = 3 }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Config ($Both + $Other) IosXe @{ Baseline = $Both; Process = 2 }).ErrorId |
            Should -Be 'AmbiguousProcess'
        (Invoke-Config $Both Junos @{ Process = 2; TeOnly = $true }).Warning |
            Should -BeLike '*process 2*default process.'

        $chosen = Invoke-Config ($Both[1], $Other) IosXe @{ Baseline = $Both; Process = 2 }

        $chosen.Statement -match 'area' | Should -Be 'interface if1/ip ospf 2 area 0'
        $chosen.Command -match $Removal | Should -BeNullOrEmpty
    }

    It 'is not written on <_> for OSPFv3 LSAs' -ForEach 'Frr', 'IosXe', 'IosXr', 'Junos' {
        $v3 = New-Link 1 2 @{ Format = 'OspfV3'; NeighborInterfaceId = 1; Interface = 'if0' }

        foreach ($run in (Invoke-Config $v3 $_), (Invoke-Config $v3 $_ @{ Baseline = $Link })) {
            $run.Command | Should -BeNullOrEmpty
            $run.Warning | Should -BeLike '*OSPFv3 TE cannot be set*'
        }
    }
}

Describe 'What TE needs to come up' {
    It 'includes <Expected> on <Platform>' -ForEach @(
        @{ Platform = 'IosXe'; Expected = 'interface if0/ip rsvp bandwidth 1000000' }
        @{ Platform = 'IosXr'; Expected = 'rsvp/interface if0/bandwidth 1000000' }
        @{ Platform = 'IosXr'
            Expected = 'performance-measurement/interface if0/delay-measurement/advertise-delay 1500' }
        @{ Platform = 'Junos'; Expected = 'set protocols rsvp interface if0 bandwidth 1g' }
        @{ Platform = 'Junos'; Expected = 'set protocols ospf area 0.0.0.0 interface if0 delay-metric 1500' }
        @{ Platform = 'Junos'; Expected = 'set interfaces if0 unit 0 family mpls' }
        @{ Platform = 'Junos'; Expected = 'set protocols ospf traffic-engineering advertise-unnumbered-interfaces' }
    ) {
        $unnumbered = New-Link 1 2 @{ Interface = 'if0'; LocalId = 7; RemoteId = 8; MaxBandwidth = '1G'
            Delay = '1.5ms' }

        (Invoke-Config $unnumbered $Platform @{ TeOnly = $true }).Statement | Should -Contain $Expected
    }

    It 'includes the loopback in OSPF, in a comment on <_>' -ForEach 'Frr', 'IosXe', 'IosXr', 'Junos' {
        (Invoke-Config $Link $_ @{ TeOnly = $true }).Comment | Should -Match 'loopback.* 192\.0\.2\.1 and be in OSPF'
    }

    It 'includes, in a delta on <Platform>, each name that it uses' -ForEach @(
        @{ Platform = 'IosXr'; Expected = 'affinity-map gold bit-position 0', 'affinity-map group-1 bit-position 1' }
        @{ Platform = 'Junos'
            Expected = 'set protocols mpls admin-groups gold 0', 'set protocols mpls admin-groups group-1 1',
                'set routing-options srlg srlg-101 srlg-value 101' }
    ) {
        $wanted = $Link, ($Other | Set-TeLsa -AdminGroup 3 -Srlg 101)

        $run = Invoke-Config $wanted $Platform @{ Baseline = $Link, $Other; GroupMap = @{ gold = 0 } }

        $run.Command -match 'affinity-map|admin-groups|srlg-value' | Should -Be $Expected
    }
}

Describe 'Router names' {
    AfterAll { Clear-TeLsa }

    It 'are shown, and taken in -InterfaceMap' {
        New-Link 1 2 @{ LocalId = 7; RemoteId = 8 } | Import-TeLsa -RouterName @{ '192.0.2.1' = 'hub' }

        $config = ConvertTo-TeConfig Frr -InterfaceMap @{ 'hub#7' = 'eth7' } -WarningAction Ignore

        $config.RouterName, $config.Router | Should -Be 'hub', '192.0.2.1'
        $config | Should -Match '(?s)^! Router hub \(192\.0\.2\.1\)\n.*interface eth7'
        $config.Warning | Should -BeLike 'hub (192.0.2.1): *'
    }

    It 'cannot act on the terminal of a router' {
        Clear-TeLsa
        $Link | Import-TeLsa -RouterName @{ '192.0.2.1' = "a?b\$([char] 0xE9)$('x' * 200)" }

        $lines = (ConvertTo-TeConfig IosXe -WarningAction Ignore) -split "`n"

        $lines -match 'xxx' | Should -Not -BeNullOrEmpty
        $lines -match 'xxx' -notmatch '^! ' | Should -BeNullOrEmpty
        $lines -match '[^ -~]|[?\\]|.{101}' | Should -BeNullOrEmpty
    }
}

Describe 'The warnings' {
    BeforeAll { $Now = New-Link 1 2 @{ Interface = 'GigabitEthernet1'; LocalAddress = '198.51.100.1' } }

    It 'say that a withdrawn link is withdrawn' {
        (Invoke-Config ($Now | Set-TeLsa -Withdraw) IosXe @{ Baseline = $Now }).Warning |
            Should -Be '192.0.2.1 GigabitEthernet1: this link is withdrawn, so its TE settings are removed.'
    }

    It 'say that piped rows remove what they have no column for, and how to keep it' {
        $running = Import-Csv "$Samples/links.csv" | New-TeLsa
        $file = "$TestDrive/no-srlg.csv"
        Import-Csv "$Samples/links.csv" | Select-Object * -ExcludeProperty Srlg | Export-Csv $file

        $piped = Invoke-Config (Import-Csv $file | New-TeLsa) IosXe @{ Baseline = $running }

        $piped.Command | Should -Contain 'no mpls traffic-eng srlg 101'
        $piped.Warning -like '*no column for Srlg,*-Path.' | Should -HaveCount 4
        ConvertTo-TeConfig IosXe -Path $file -Baseline $running | Should -BeNullOrEmpty
        (Invoke-Config ($running | Set-TeLsa -Srlg $null) IosXe @{ Baseline = $running }).Warning |
            Should -BeNullOrEmpty
    }

    It 'say that two spellings of one interface take TE off it for a moment' {
        $run = Invoke-Config ($Now | Set-TeLsa -Interface Gi1) IosXe @{ Baseline = $Now }

        $run.Warning -like '*GigabitEthernet1: the input has this link on Gi1,*interrupts its LSPs*' |
            Should -HaveCount 1
    }
}

Describe 'A link that is missing by accident' {
    BeforeAll {
        $Now = Import-Csv "$Samples/links.csv" | New-TeLsa
        $Rows = Import-Csv "$Samples/links.csv"
        $Rows[0].TeMetric = 11
        $Rows[1].MaxBandwidth = 'fast'

        function Assert-OnlyMetricChanges($Run) {
            Get-Statement $Run.Output |
                Should -Be 'interface ge-0/0/0.0', 'interface ge-0/0/0.0/mpls traffic-eng administrative-weight 11'
            $Run.Warning | Should -BeLike '*203.0.113.5*is only in the baseline, but it is left as it is*'
        }
    }

    It 'is left alone when its row fails in the same pipeline' {
        Assert-OnlyMetricChanges (Invoke-Captured { $Rows | New-TeLsa | ConvertTo-TeConfig IosXe -Baseline $Now })
        Assert-OnlyMetricChanges (Invoke-Captured { $Rows |
            ForEach-Object { $_ | New-TeLsa -ErrorAction SilentlyContinue } | ConvertTo-TeConfig IosXe -Baseline $Now })
    }

    It 'is left alone when its row failed earlier, whatever was done with the other LSAs since' {
        $lsas = $Rows | New-TeLsa -ErrorAction Ignore | Where-Object AdvertisingRouter -EQ 192.0.2.21 | Set-TeLsa -Age 5

        Assert-OnlyMetricChanges (Invoke-Config $lsas IosXe @{ Baseline = $Now })
    }

    It 'is left alone when its row of a table file failed, also by way of the working database' {
        $Rows | Export-Csv "$TestDrive/plan.csv"
        $lsas = Get-TeLsa "$TestDrive/plan.csv" -ErrorAction Ignore -WarningAction Ignore
        Import-TeLsa "$TestDrive/plan.csv" -ErrorAction Ignore -WarningAction Ignore

        Assert-OnlyMetricChanges (Invoke-Config $lsas IosXe @{ Baseline = $Now })
        Assert-OnlyMetricChanges (Invoke-Captured { ConvertTo-TeConfig IosXe -Baseline $Now })
        (Invoke-Captured { ConvertTo-TeConfig IosXe -Path "$TestDrive/plan.csv" -Baseline $Now }).Output |
            Should -BeNullOrEmpty
        Clear-TeLsa
    }

    It 'is removed after all once the row has been deleted' {
        $run = Invoke-Config ($Rows[0, 2, 3, 4, 5] | New-TeLsa) IosXe @{ Baseline = $Now }

        $run.Statement | Should -Contain 'interface ge-0/0/1.0/no mpls traffic-eng tunnels'
    }
}

Describe 'What a plan or a TE database cannot state' {
    BeforeAll {
        function Get-Plan($Columns, $Cells) {
            Set-Content "$TestDrive/plan.csv" "AdvertisingRouter,Neighbor,LocalAddress,$Columns",
                "192.0.2.1,192.0.2.2,198.51.100.1,$Cells"
            Get-TeLsa "$TestDrive/plan.csv"
        }
    }

    It 'stays as it is on <_>' -ForEach 'Frr', 'IosXe', 'IosXr', 'Junos' {
        $border = New-TeLsa -AdvertisingRouter 192.0.2.1 -Interface out -RemoteAs 64500 -RemoteAsbr 192.0.2.100
        $running = ($Link | Set-TeLsa -Delay 5 -Area 1), $border

        $run = Invoke-Config (Get-Plan 'TeMetric,Srlg' '9,') $_ @{ Baseline = $running }

        $run.Command -notmatch '^(interface if0|link-params|mpls traffic-eng)$' | Should -BeLike '* 9'
    }

    It 'gives no network type for a table without link types' {
        $run = Invoke-Config (Get-Plan 'Interface' 'if0') Frr

        $run.Command | Should -Contain 'enable'
        $run.Command -match 'network' | Should -BeNullOrEmpty
    }

    It 'keeps the reservable share when only the maximum bandwidth changes' {
        (Invoke-Config (Get-Plan 'MaxBandwidth' '100M') IosXe @{ Baseline = $Link; TeOnly = $true }).Command |
            Should -Be 'interface if0', 'ip rsvp bandwidth 75000'
    }

    It 'takes the names of groups from a TE database' {
        $lsa = Get-TeLsa "$Root/Tests/data/layouts/junos-ted-extensive.txt" -WarningAction Ignore |
            Where-Object AdminGroup -EQ 0x10

        $run = Invoke-Config $lsa Junos @{ InterfaceMap = @{ $lsa.LocalAddress[0] = 'if0' } }

        $run.Command -match 'admin-group' |
            Should -Be 'set protocols mpls admin-groups fibre 4',
                'set protocols mpls interface if0 admin-group [ fibre ]'
    }

    It 'is neither a value nor a link to remove when the input is a TE database' {
        $database = Get-TeLsa "$Frr/show/mpls-te-database-verbose.txt" -WarningAction Ignore
        $running = Get-TeLsa "$Frr/any-sll2.pcap" |
            ForEach-Object { $_ | Set-TeLsa -Interface "if$($_.Instance)" -Srlg 7 }

        $run = Invoke-Config $database IosXe @{ Baseline = $running }

        $run.Warning -like '*a TE database does not list every link*' | Should -Not -BeNullOrEmpty
        $run.Command -match $Removal | Should -BeNullOrEmpty
    }
}
