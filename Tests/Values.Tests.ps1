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
        $result = Invoke-Captured ([scriptblock]::Create("New-Link 1 2 | Set-TeLsa -$_ 0xFFFFFFFF"))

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
