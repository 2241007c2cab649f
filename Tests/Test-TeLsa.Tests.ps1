BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Test-TeLsa' {
    It 'says what was found, what is expected, what a router does, and where' {
        $lsa = ConvertFrom-TeLsa $Vector['level above one']

        $finding = $lsa | Test-TeLsa -Severity Error

        $finding.Rule, $finding.Reference, $finding.Offset, $finding.Lsa |
            Should -Be 'AvailabilityOutOfRange', 'RFC 8330 section 4.1', 164, $lsa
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

        Test-TeLsa "$TestDrive/two.hex" -WarningAction Ignore | ForEach-Object { $_.Rule, $_.Lsa.Line } |
            Should -Be 'BadChecksum', 1
    }

    It 'tests a damaged instance once, and replaced instances only under -All' {
        $first = ConvertFrom-TeLsa $Vector['level above one']
        $malformed = $Vector['malformed matrix costs only itself']
        Set-Content "$TestDrive/past.hex" $first.Hex, ($first | Set-TeLsa -AvailabilityLevel @{ 0.9 = '1M' }).Hex
        Set-Content "$TestDrive/twice.hex" $malformed, $malformed

        Test-TeLsa "$TestDrive/past.hex" -Severity Error | Should -BeNullOrEmpty
        (Test-TeLsa "$TestDrive/past.hex" -Severity Error -All).Rule | Should -Be 'AvailabilityOutOfRange'
        (Test-TeLsa "$TestDrive/twice.hex" -Severity Error -WarningAction Ignore).Rule | Should -Be 'MalformedMatrix'
    }

    It 'checks the MTU only when given one, and the network only when asked' {
        Test-TeLsa "$Samples/one-way.pcap" | Should -BeNullOrEmpty
        (Test-TeLsa "$Samples/one-way.pcap" -Network).Rule | Should -Be 'OneWayLink'
        (Test-TeLsa "$Samples/radio-link.hex" -Mtu 247).Rule | Should -Be 'ExceedsMtu'
    }

    It 'reports a piped LSA once under -Network' {
        (Get-TeLsa "$Frr/any-sll2.pcap" | Test-TeLsa -Network).Rule | Sort-Object |
            Should -Be ((Test-TeLsa "$Frr/any-sll2.pcap" -Network -ExcludeRule LinkLost).Rule | Sort-Object)
    }

    It 'is not True for input with no LSA' {
        $run = Invoke-Captured { @() | Test-TeLsa -Quiet }

        $run.Output | Should -BeExactly $false
        $run.Warning | Should -BeLike '*no TE LSA to test*'
        New-Link 1 2 | Test-TeLsa -Quiet -Process 7 -WarningAction Ignore | Should -BeExactly $false
        Test-TeLsa "$PSScriptRoot/data/cases/empty-database-frr.txt" -Network -Quiet -WarningAction Ignore |
            Should -BeExactly $false
    }

    It 'sums up each rule in one row, outages first and then the worst' {
        $damaged = ConvertFrom-TeLsa $Vector['level above one'] | Set-TeLsa -Area 9 -Force -WarningAction Ignore
        $rows = $damaged | Test-TeLsa "$PSScriptRoot/data/frr-igp/before.pcap" -Network -Summary
        $row = Test-TeLsa "$PSScriptRoot/data/frr-igp/before.pcap" -Summary -ExcludeRule OpaqueBitSet

        $rows.Rule | Select-Object -First 4 |
            Should -Be 'RouterDrained', 'AvailabilityOutOfRange', 'OneWayLink', 'AdjacencyWithoutTeLink'
        $row.Severity, $row.Count, $row.Finding.Count | Should -Be 'Information', 24, 24
        $row.Example | Should -BeLike 'LSA 192.0.2.17 1.0.0.*, frame *: The LSA holds 2 top-level TLVs.'
        (Invoke-Captured { $damaged | Test-TeLsa -Summary -Quiet }).ErrorId | Should -Be 'InvalidValue'
    }

    It 'leads the summary with what is lost or drained, and folds the habits into its last row' {
        $file = "$PSScriptRoot/data/frr-igp/whole.pcap"
        $rows = Test-TeLsa $file -Network -Summary

        $rows[0, 1, -1].Rule | Should -Be 'LinkLost', 'RouterDrained', 'VendorHabits'
        $rows[-1].Example | Should -Be 'Harmless: OpaqueBitSet, SeveralTopLevelTlvs and RepeatedRouterAddress.'
        ($rows[-1] | Get-TeRule).Name | Should -Contain 'OpaqueBitSet'
        (Test-TeLsa $file -Network -Summary -ExcludeRule VendorHabits).Count | Should -Be ($rows.Count - 1)
    }

    It 'finds adjacencies that never come up in a file, a pipeline and the working database' {
        $file = "$PSScriptRoot/data/cases/mtu-and-hello.pcap"
        $expected = 'MtuMismatch', 'HelloMismatch', 'AreaWithoutTe'
        $run = Invoke-Captured { Test-TeLsa $file -Network }

        $run.Output.Rule | Should -Be $expected
        $run.Warning | Should -BeNullOrEmpty
        (Get-TeLink $file -IncludeIgp | Test-TeLsa -Network).Rule | Should -Be $expected
        Test-TeLsa $file -IncludeIgp -Quiet | Should -BeExactly $true
        Test-TeLsa $file -IncludeIgp -Quiet -Severity Warning | Should -BeExactly $false
        try {
            Import-TeLsa $file -WarningAction Ignore
            (Test-TeLsa -Network).Rule | Should -Be $expected
        }
        finally {
            Clear-TeLsa
        }
    }


    It 'names the faults again below a long list of Information, but only on the screen' {
        $run = Invoke-Captured { Test-TeLsa "$PSScriptRoot/data/frr-igp/before.pcap" -Network }
        $lastScreen = ($run.Output | Get-Shown).Trim() -split '\n' | Select-Object -Last 24

        "$lastScreen" | Should -Match 'also found 4 faults: RouterDrained \(1\), OneWayLink \(1\) and\s+AdjacencyWithoutTeLink \(2\)'
        $run.Warning | Should -BeNullOrEmpty
        $run.Output.Message -match 'also found' | Should -BeNullOrEmpty
        Test-TeLsa "$Samples/one-way.pcap" -Network | Get-Shown | Should -Not -Match 'also found'
        Test-TeLsa "$PSScriptRoot/data/frr-igp/before.pcap" | Get-Shown | Should -Not -Match 'also found'
    }

    It 'finds the dead router by name, from a file, a pipeline of LSAs or links, and the working database' {
        $file = "$PSScriptRoot/data/cases/dead-router-lan.pcap"
        try {
            Import-TeLsa $file -RouterName @{ '192.0.2.2' = 'ridge' }
            $named = Test-TeLsa -Network
            $piped = Get-TeLsa | Test-TeLsa -Network
        }
        finally { Clear-TeLsa }

        $named[0].Rule, $named[0].RouterName, $named[0].Location |
            Should -Be 'RouterUnreachable', 'ridge', 'router ridge (192.0.2.2)'
        $named[1].Message | Should -BeLike 'Link ridge -> *'
        $piped.Message | Should -Be $named.Message
        (Test-TeLsa $file -Network).Rule | Should -Be $named.Rule
        (Get-TeLink $file | Test-TeLsa -Network -Severity Warning).Rule | Should -Be $named.Rule[0..2]
    }

    It 'judges a TE database by its values, and does not name an LSA that the router never sent' {
        $file = "$PSScriptRoot/data/layouts/junos-ted-extensive.txt"

        $findings = Test-TeLsa $file -Network -Mtu 100 -WarningAction Ignore

        $findings.Rule | Should -Be 'MetricMismatch'
        $findings.Location | Should -BeLike 'router *192.0.2.11*, line *'
    }

    It 'tests each process by itself' {
        $file = "$PSScriptRoot/data/cases/instances.pcap"

        (Test-TeLsa $file -Network).Lsa.Process | Sort-Object -Unique | Should -Be '0', '64'
        (Test-TeLsa $file -Network -Process 64).Lsa.Process | Sort-Object -Unique | Should -Be '64'
    }

    It 'does not let a mistyped process pass for a network with no faults' {
        $file = "$PSScriptRoot/data/cases/instances.pcap"

        (Invoke-Captured { Test-TeLsa $file -Network -Process 46 }).Warning -like "No TE LSA was tested*'46'." |
            Should -HaveCount 1
        (Invoke-Captured { Test-TeLsa $file -Network -Process 64 }).Warning | Should -BeNullOrEmpty
    }

    It 'also tests the links without TE under -IncludeIgp' {
        $file = "$PSScriptRoot/data/frr-igp/before.pcap"

        (Test-TeLsa $file -Network).Message -like 'Link 192.0.2.35 -> 192.0.2.196 *' | Should -BeNullOrEmpty
        (Test-TeLsa $file -IncludeIgp | Where-Object Message -like 'Link 192.0.2.35 -> 192.0.2.196 *').Rule |
            Should -Be 'MetricMismatch'
    }

    It 'refuses to exclude a rule that does not exist' {
        (Invoke-Captured { Test-TeLsa "$Samples/one-way.pcap" -ExcludeRule OneWay }).ErrorId | Should -Be 'RuleNotFound'
    }
}
