BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-TeRule' {
    It 'lists each rule once, with its source' {
        $rules = Get-TeRule

        $rules.Name | Sort-Object -Unique | Should -HaveCount $rules.Count
        $rules.Reference -notmatch '^(RFC \d+|draft-yeung-ospf-traffic-00) sections? \d' | Should -BeNullOrEmpty
    }

    It 'picks by wildcard, severity or piped finding' {
        (Get-TeRule Availability* -Severity Warning).Name |
            Should -Be 'AvailabilityRepeated', 'AvailabilityAboveMaximum'
        (Test-TeLsa "$Samples/one-way.pcap" -Network | Get-TeRule).IsNetwork | Should -BeTrue
    }
}
