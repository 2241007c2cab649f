BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'An interface name' {
    It 'is refused with <Name> in it' -ForEach @(
        @{ Name = 'an escape code'; Text = "eth0$([char] 27)[2J" }
        @{ Name = 'a line break'; Text = "eth0`n shutdown" }
        @{ Name = 'a right-to-left override'; Text = "eth$([char] 0x202e)0" }
    ) {
        (Invoke-Captured { New-Link 1 2 @{ Interface = $Text } }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Captured { New-Link 1 2 | Set-TeLsa -Interface $Text }).ErrorId | Should -Be 'InvalidValue'
    }

    It 'is refused in a serialized LSA too' {
        $xml = [Management.Automation.PSSerializer]::Serialize((New-Link 1 2 @{ Interface = 'eth0' }))
        $lsa = [Management.Automation.PSSerializer]::Deserialize($xml.Replace('eth0', 'eth_x001B_0'))

        (Invoke-Captured { $lsa | Get-TeLink }).ErrorId | Should -Be 'InvalidValue'
    }

    It 'may have letters of any script' {
        $name = "ge-0/0/1 S$([char] 0xfc)d"

        (New-Link 1 2 @{ Interface = $name }).Interface | Should -BeExactly $name
    }
}

Describe 'Hex from 0x80000000, which PowerShell makes negative' {
    It 'needs no quotes in -<_>' -ForEach 'TeMetric', 'IgpMetric', 'NetworkMetric', 'LocalId', 'RemoteId', 'RemoteAs',
    'NeighborInterfaceId', 'UnconstrainedLspCount', 'Srlg', 'AdminGroup' {
        $result = Invoke-Captured ([scriptblock]::Create("New-Link 1 2 | Set-TeLsa -$_ 0xFFFFFFFF -Force"))

        $result.Output.$_ | Should -Be 4294967295
        $result.Warning -like '*negative*' | Should -BeNullOrEmpty
    }

    It 'needs no quotes in the header or in a restriction' {
        $lsa = New-TeLsa -Format OspfV3 -AdvertisingRouter 192.0.2.1 -RouterAddress 2001:db8::1 -Instance 0xFFFFFFFE -Area 0x80000001

        $lsa.LinkStateId, $lsa.Area | Should -Be '255.255.255.254', '128.0.0.1'
        (New-TePortLabelRestriction -MaxChannels 0xFFFFFFFF).MaxChannels | Should -Be 4294967295
    }

    It 'is taken with a warning from a list or a variable, where it could be a negative number' {
        $drained = 0xFFFFFFFF

        $result = Invoke-Captured { New-Link 1 2 | Set-TeLsa -TeMetric $drained -Srlg 1, 0x80000000 }

        $result.Output.TeMetric, "$($result.Output.Srlg)" | Should -Be 4294967295, '1 2147483648'
        $result.Warning -like '*: -* is used as *' | Should -HaveCount 2
    }

    It 'does not let a negative metric in' {
        (Invoke-Captured { New-Link 1 2 | Set-TeLsa -TeMetric -1 }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Captured { New-Link 1 2 @{ TeMetric = 5 } | Set-TeLsa -TeMetric { $_.TeMetric - 10 } }).ErrorId |
            Should -Be 'InvalidValue'
    }
}

Describe 'An LSA that went through JSON' {
    BeforeAll {
        $script:Radio = ConvertFrom-TeLsa (Get-Content "$Root/samples/radio-link.hex")
        $script:EveryTlv = Get-Content "$Root/Tests/data/every-tlv.hex" | Select-Object -Skip 1

        function ConvertTo-Row {
            param([object] $Lsa, [int] $Depth, [hashtable] $To = @{}, [hashtable] $From = @{})

            $Lsa | Select-Object * -ExcludeProperty Tlv, Link |
                ConvertTo-Json -Depth $Depth -WarningAction Ignore @To | ConvertFrom-Json @From
        }
    }

    It 'is built again with every kind of TLV, at depth <Depth> <Note>' -ForEach @(
        @{ Depth = 1; To = @{}; From = @{} }
        @{ Depth = 2; To = @{}; From = @{} }
        @{ Depth = 3; To = @{ EnumsAsStrings = $true }; From = @{}; Note = 'with names' }
        @{ Depth = 4; To = @{}; From = @{} }
        @{ Depth = 9; To = @{}; From = @{ AsHashtable = $true }; Note = 'as a hashtable' }
    ) {
        $rebuilt = foreach ($hex in $EveryTlv) {
            (ConvertTo-Row (ConvertFrom-TeLsa $hex) $Depth $To $From | New-TeLsa -Force -WarningAction Ignore).Hex
        }

        $rebuilt | Should -Be $EveryTlv
    }

    It 'keeps its levels' {
        $lsa = $Radio | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json | New-TeLsa

        $lsa.Hex | Should -Be $Radio.Hex
    }

    It 'takes levels that were written by hand' -ForEach '{"99.9%": "400M"}', '[{"level": 0.999, "bandwidth": 4e8}]' {
        "$((New-Link 1 2 @{ AvailabilityLevel = ConvertFrom-Json $_ }).AvailabilityLevel)" | Should -Be '99.9%=400M'
    }

    It 'is refused if a descriptor was edited but not its hex' {
        $row = ConvertTo-Row $Radio -Depth 9
        $row.SwitchingCapability[0].AvailabilityLevel[0].Bandwidth = 1e6

        { $row | New-TeLsa -ErrorAction Stop } | Should -Throw '*AvailabilityLevel is not what its Hex says*'
    }

    It 'is refused if it holds itself' {
        $levels = [pscustomobject] @{ Level = 0.999; Bandwidth = $null }
        $levels.Bandwidth = $levels

        (Invoke-Captured { New-Link 1 2 @{ AvailabilityLevel = $levels } }).ErrorId | Should -Be 'InvalidValue'
    }
}
