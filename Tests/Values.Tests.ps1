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
