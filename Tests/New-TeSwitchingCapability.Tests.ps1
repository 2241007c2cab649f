BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'New-TeSwitchingCapability' {
    It 'puts the levels after eight bandwidths, lowest first' {
        $descriptor = New-TeSwitchingCapability -SwitchingType 52 -MaxLspBandwidth 400M -AvailabilityLevel @{ 0.99999 = '100M'; 0.999 = '400M' }

        [Convert]::ToHexString($descriptor.ToBytes()) | Should -Be "34020000$('4c3ebc20' * 8)000a00083f7fbe774c3ebc20000a00083f7fff584b3ebc20"
        (New-Link 1 2 @{ SwitchingCapability = $descriptor }).Availability | Should -Be 0.99999
    }

    It 'refuses levels under another switching type, unless forced' {
        (Invoke-Captured { New-TeSwitchingCapability L2sc -AvailabilityLevel '99.9%=1G' }).ErrorId | Should -Be 'AvailabilityWrongSwitchingType'
        (New-TeSwitchingCapability L2sc -AvailabilityLevel '99.9%=1G' -Force -WarningAction Ignore).ToBytes() | Should -HaveCount 48
    }

    It 'warns of a bandwidth without a unit' {
        (Invoke-Captured { New-TeSwitchingCapability Psc1 -MaxLspBandwidth 400 }).Warning |
            Should -BeLike 'MaxLspBandwidth: 400 has no unit*'
    }
}
