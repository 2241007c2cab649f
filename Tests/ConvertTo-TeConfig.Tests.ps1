BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Config.ps1"
    $Names = @{ GroupMap = @{ gold = 0; bronze = 2 }; SrlgMap = @{ 101 = 'duct-a' } }
}

Describe 'ConvertTo-TeConfig' {
    # The expected commands are the vendors' own examples for this link.
    It 'words a link for <Platform>' -ForEach @(
        @{ Platform = 'IosXe'
            Expected = 'mpls traffic-eng tunnels', 'router ospf 1/mpls traffic-eng router-id Loopback0',
                'router ospf 1/mpls traffic-eng area 0', 'interface if0/mpls traffic-eng tunnels',
                'interface if0/mpls traffic-eng administrative-weight 20',
                'interface if0/mpls traffic-eng attribute-flags 0x5', 'interface if0/mpls traffic-eng srlg 101',
                'interface if0/ip rsvp bandwidth 750000'
        }
        @{ Platform = 'IosXr'
            Expected = 'router ospf 1/mpls traffic-eng router-id Loopback0', 'router ospf 1/area 0/mpls traffic-eng',
                'mpls traffic-eng/interface if0/admin-weight 20',
                'mpls traffic-eng/affinity-map bronze bit-position 2',
                'mpls traffic-eng/interface if0/attribute-names gold bronze', 'rsvp/interface if0/bandwidth 750000',
                'srlg/interface if0/value 101'
        }
        @{ Platform = 'Junos'
            Expected = 'set protocols ospf traffic-engineering',
                'set protocols ospf area 0.0.0.0 interface if0 te-metric 20',
                'set protocols rsvp interface if0 bandwidth 1g',
                'set protocols rsvp interface if0 subscription 75', 'set protocols mpls admin-groups gold 0',
            'set protocols mpls admin-groups bronze 2', 'set protocols mpls interface if0 admin-group [ gold bronze ]',
            'set routing-options srlg duct-a srlg-value 101', 'set protocols mpls interface if0 srlg duct-a'
        }
    ) {
        $run = Invoke-Captured { $Link | ConvertTo-TeConfig $Platform @Names -TeOnly -ProcessId 1 }

        $Expected | Where-Object { $_ -cnotin (Get-Statement $run.Output) } | Should -BeNullOrEmpty
        $run.Warning | Should -BeNullOrEmpty
    }

    It 'gives FRR bytes per second, with max-bw above all else when it is entered' {
        $commands = (Get-Statement ($Link | ConvertTo-TeConfig Frr -WarningAction Ignore)) -replace '.*/' -match 'bw'

        $commands[0, 8, 9, 10, 18] |
            Should -Be 'max-rsv-bw 0', 'unrsv-bw 7 0', 'max-bw 125000000', 'max-rsv-bw 93750000', 'unrsv-bw 7 93750000'
    }

    It 'prints as its text, unwrapped, and the same in any order or culture' {
        $lsas = Import-Csv "$Samples/links.csv" | New-TeLsa
        $configs = $lsas | ConvertTo-TeConfig Junos -TeOnly

        $configs.Router | Should -Be '192.0.2.21', '192.0.2.22', '192.0.2.23'
        ($configs[0] | Out-String -Width 30).Replace("`r", '').Trim() | Should -BeExactly $configs[0].Text.Trim()
        Use-Culture tr-TR { $lsas | Sort-Object Checksum | ConvertTo-TeConfig Junos -TeOnly } |
            Should -BeExactly $configs
        ($lsas | ConvertTo-TeConfig Junos -TeOnly -OutputDirectory "$TestDrive/out").Name |
            Should -Be '192.0.2.21.conf', '192.0.2.22.conf', '192.0.2.23.conf'
    }

    It 'warns and comments where <Platform> cannot express <Field>' -ForEach @(
        @{ Platform = 'Junos'; Field = 'TeMetric'; Value = 0; Absent = 'te-metric 0' }
        @{ Platform = 'Junos'; Field = 'Srlg'; Value = 0; Absent = 'srlg-value' }
        @{ Platform = 'Junos'; Field = 'MaxReservableBandwidth'; Value = '755M'; Absent = '75\.5' }
        @{ Platform = 'IosXe'; Field = 'AvailabilityLevel'; Value = '99.9%=1G'; Absent = '99\.9' }
        @{ Platform = 'IosXe'; Field = 'Delay'; Value = 5; Absent = 'delay' }
        @{ Platform = 'Frr'; Field = 'Loss'; Value = 0.5; Absent = 'packet-loss' }
        @{ Platform = 'Frr'; Field = 'MaxReservableBandwidth'; Value = '2G'; Absent = '250000000' }
    ) {
        $change = @{ Srlg = $null }
        $change[$Field] = $Value

        $run = Invoke-Captured { $Link | Set-TeLsa @change | ConvertTo-TeConfig $Platform -TeOnly -ProcessId 1 }

        $run.Warning -notlike '*opaque*' | Should -BeLike "192.0.2.1 if0: $Field *"
        "$($run.Output)" | Should -Match "(?m)^ *[!#] 192.0.2.1 if0: $Field "
        "$(Get-Statement $run.Output)" | Should -Not -Match $Absent
    }

    It 'says how to name a link, and takes the name from a map' {
        $bare = $Link | Set-TeLsa -Interface $null
        $run = Invoke-Captured { $bare | ConvertTo-TeConfig IosXe }

        $run.ErrorId, $run.Output.Count | Should -Be 'InterfaceNameMissing', 0
        "$($run.Error)" | Should -BeLike "*-InterfaceMap @{ '198.51.100.1'*"
        $bare | ConvertTo-TeConfig IosXe -InterfaceMap @{ '198.51.100.1' = 'Gi0/1.5' } -WarningAction Ignore |
            Should -Match 'interface Gi0/1\.5\n'
    }

    It 'refuses a name that could add a command or a path' -ForEach "a`nreload", "a`rb", 'a;b', 'a b', 'a"', "a'",
        'a|b', '../a', 'a]', "a`e" {
        $name = $_
        $run = Invoke-Captured {
            $Link | Set-TeLsa -Interface $name | ConvertTo-TeConfig Frr -OutputDirectory "$TestDrive/none"
            $Link | ConvertTo-TeConfig Junos -GroupMap @{ 0 = $name }
            $Link | ConvertTo-TeConfig Junos -SrlgMap @{ 101 = $name }
        }

        # An interface name with a control code is refused already by Set-TeLsa.
        $run.ErrorId | Should -Be ($name -match '\p{Cc}' ? 'InvalidValue' : 'InvalidName'), 'InvalidName', 'InvalidName'
        $run.Output | Should -BeNullOrEmpty
        "$($run.Error)" | Should -Not -Match '[\x00-\x1f]'
    }

    It 'emits only what differs from a baseline on <Platform>, removals included' -ForEach @(
        @{ Platform = 'Frr'; Expected = 'no metric', 'admin-grp 0x1' }
        @{ Platform = 'IosXe'
            Expected = 'no mpls traffic-eng administrative-weight', 'no mpls traffic-eng srlg 101',
                'mpls traffic-eng attribute-flags 0x1' }
        @{ Platform = 'IosXr'; Expected = 'no admin-weight', 'attribute-flags 0x1', 'no value 101' }
        @{ Platform = 'Junos'
            Expected = 'delete protocols ospf area 0.0.0.0 interface if0 te-metric',
                'delete protocols mpls interface if0 admin-group', 'delete protocols mpls interface if0 srlg srlg-101',
                'set protocols mpls admin-groups group-0 0', 'set protocols mpls interface if0 admin-group [ group-0 ]'
        }
    ) {
        $running = $Link | Set-TeLsa -Interface $null

        $text = $Link | Set-TeLsa -TeMetric $null -Srlg $null -AdminGroup 1 |
            ConvertTo-TeConfig $Platform -Baseline $running

        (Get-Statement $text) -replace '.*/' -notmatch '^(interface if0|link-params|srlg|mpls traffic-eng)$' |
            Should -Be $Expected
        $Link | ConvertTo-TeConfig $Platform -Baseline $running | Should -BeNullOrEmpty
    }

    It 'takes TE off a link that is gone on <Platform>, with a warning, and leaves it in OSPF' -ForEach @(
        @{ Platform = 'Frr'; Expected = 'no enable', 'no ip ospf area', 'ip ospf area 0.0.0.0' }
        @{ Platform = 'IosXe'
            Expected = 'no mpls traffic-eng tunnels', 'no mpls traffic-eng administrative-weight',
                'no mpls traffic-eng attribute-flags', 'no ip rsvp bandwidth' }
        @{ Platform = 'IosXr'; Expected = 'no interface if1', 'no interface if1', 'no advertise-delay' }
        @{ Platform = 'Junos'
            Expected = 'delete protocols ospf area 0.0.0.0 interface if1 te-metric',
                'delete protocols ospf area 0.0.0.0 interface if1 delay-metric',
                'delete protocols rsvp interface if1', 'delete protocols mpls interface if1 admin-group'
        }
    ) {
        $other = New-Link 1 3 @{ Interface = 'if1'; TeMetric = 5; AdminGroup = 1; Delay = 9 }

        $runs = (Invoke-Captured { $Link | ConvertTo-TeConfig $Platform -Baseline $Link, $other }),
            (Invoke-Captured { $other | Set-TeLsa -Withdraw | ConvertTo-TeConfig $Platform -Baseline $other })

        foreach ($run in $runs) {
            $modes = '^(interface if1|link-params|mpls traffic-eng|rsvp|performance-measurement|delay-measurement)$'
            (Get-Statement $run.Output) -replace '.*/' -notmatch $modes | Should -Be $Expected
            $run.Warning -like '*if1: this link is * TE settings are removed.' | Should -HaveCount 1
        }
    }

    It 'moves a link to another interface in full' {
        $statements = Get-Statement ($Link | Set-TeLsa -Interface if9 |
            ConvertTo-TeConfig IosXe -Baseline $Link -WarningAction Ignore)

        $statements | Should -Contain 'interface if0/no mpls traffic-eng tunnels'
        $statements | Should -Contain 'interface if9/mpls traffic-eng administrative-weight 20'
    }

    It 'warns of a change of area, and keeps a router address that the LSAs do not mention' {
        $running = $Link, (New-TeLsa -AdvertisingRouter 192.0.2.1 -RouterAddress 192.0.2.55)

        "$((Invoke-Captured { $Link | Set-TeLsa -Area 1 | ConvertTo-TeConfig IosXe -Baseline $Link }).Warning)" |
            Should -BeLike '*from area 0.0.0.0 to area 0.0.0.1*'
        $Link | ConvertTo-TeConfig Frr -Baseline $running | Should -BeNullOrEmpty
        $Link | Set-TeLsa -Area 1 | ConvertTo-TeConfig Junos -Baseline (ConvertFrom-TeLsa $Link.Hex) |
            Should -BeNullOrEmpty
    }

    It 'needs no name for a link that does not change' {
        Get-TeLsa "$Frr/any-sll2.pcap" | ConvertTo-TeConfig Frr -Baseline "$Frr/any-sll2.pcap" | Should -BeNullOrEmpty
    }

    It 'keeps links on different interfaces apart, and reserves what is said to be unreserved' {
        $lsas = (New-Link 1 2 @{ Interface = 'e0'; MaxBandwidth = '1G'; UnreservedBandwidth = '1G' }),
            (New-Link 1 2 @{ Interface = 'e1'; Instance = 9; Srlg = 5 })

        (Get-Statement ($lsas | ConvertTo-TeConfig IosXe -WarningAction Ignore)) -match 'srlg|rsvp' |
            Should -Be 'interface e0/ip rsvp bandwidth 1000000', 'interface e1/mpls traffic-eng srlg 5'
    }
}

Describe 'A script that was written for version 1.0' {
    It 'may give the process as any number, and shorten -ProcessId to -Process' {
        $link = New-Link 1 2 @{ Interface = 'Gi1' }

        $link | ConvertTo-TeConfig IosXe -ProcessId 0x10 -WarningAction Ignore | Should -Match 'router ospf 16\b'
        $link | ConvertTo-TeConfig IosXe -Process 5 -WarningAction Ignore | Should -Match 'router ospf 5\b'
    }
}
