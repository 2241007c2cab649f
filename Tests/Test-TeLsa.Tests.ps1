BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Test-TeLsa' {
    It 'says what was found, what is expected, what a router does, and where' {
        $lsa = ConvertFrom-TeLsa $Vector['level above one']

        $finding = $lsa | Test-TeLsa -Severity Error

        $finding.Rule, $finding.Reference, $finding.Offset, $finding.Lsa | Should -Be 'AvailabilityOutOfRange', 'RFC 8330 section 4.1', 164, $lsa
        $finding.Message | Should -BeLike '*is 99.99. An availability level must *below 1* A router ignores*'
    }

    It 'gives one Boolean with -Quiet, false too if the input cannot be read' {
        $bad = $Vector['level above one'], $Vector['no valid level'] | ConvertFrom-TeLsa

        Test-TeLsa "$Frr/any-sll2.pcap" -Network -Quiet | Should -BeExactly $true
        $bad | Test-TeLsa -Quiet | Should -BeExactly $false
        $bad | Test-TeLsa -Quiet -ExcludeRule Avail* | Should -BeExactly $true
        Test-TeLsa "$TestDrive/none.pcap" -Quiet -ErrorAction SilentlyContinue | Should -BeExactly $false
    }

    It 'has the detail on a damaged copy that a good one replaced' {
        Set-Content "$TestDrive/two.hex" ($RouterLsa -replace '9e2a', '9e2b'), $RouterLsa

        Test-TeLsa "$TestDrive/two.hex" -WarningAction Ignore | ForEach-Object { $_.Rule, $_.Lsa.Line } | Should -Be 'BadChecksum', 1
    }

    It 'checks the MTU only when given one, and the network only when asked' {
        Test-TeLsa "$Samples/one-way.pcap" | Should -BeNullOrEmpty
        (Test-TeLsa "$Samples/one-way.pcap" -Network).Rule | Should -Be 'OneWayLink'
        (Test-TeLsa "$Samples/radio-link.hex" -Mtu 247).Rule | Should -Be 'ExceedsMtu'
    }

    It 'reports a piped LSA once under -Network' {
        (Get-TeLsa "$Frr/any-sll2.pcap" | Test-TeLsa -Network).Rule | Sort-Object | Should -Be ((Test-TeLsa "$Frr/any-sll2.pcap" -Network).Rule | Sort-Object)
    }

    It 'refuses to exclude a rule that does not exist' {
        (Invoke-Captured { Test-TeLsa "$Samples/one-way.pcap" -ExcludeRule OneWay }).ErrorId | Should -Be 'RuleNotFound'
    }
}
