BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Import-TeLsa' {
    AfterEach { Clear-TeLsa }

    It 'adds files, piped LSAs and piped text, in silence' {
        Import-TeLsa "$Samples/one-way.pcap" | Should -BeNullOrEmpty
        ConvertFrom-TeLsa $RouterLsa | Import-TeLsa
        Get-Content "$Frr/show/database-opaque-as.txt" | Import-TeLsa

        Get-TeLsa | Should -HaveCount 13
    }

    It 'adds nothing for a file that it has already' {
        1..2 | ForEach-Object { Import-TeLsa "$Frr/ethernet-p2p.pcap" }

        Get-TeLsa -All | Should -HaveCount 24
    }

    It 'lets a later withdrawal remove an LSA' {
        Import-TeLsa "$Samples/radio-link.hex" -PassThru | Set-TeLsa -Withdraw | Import-TeLsa

        Get-TeLsa | Should -BeNullOrEmpty
    }

    It 'keeps a database for each runspace' {
        Import-TeLsa "$Samples/radio-link.hex"
        $other = Start-Watched 'Get-TeLsa'
        Wait-Until { $other.Run.IsCompleted } 'the other runspace'

        $other.Shell.Streams.Error.FullyQualifiedErrorId | Should -BeLike 'DatabaseEmpty,*'
    }

    It 'warns when one built LSA hides another' {
        (Invoke-Captured { (New-Link 1 2), (New-Link 1 3 @{ Instance = 2 }) | Import-TeLsa }).Warning | Should -BeLike '*only one counts*'
    }

    It 'refuses what is no LSA, and a call with nothing' {
        (Invoke-Captured { [pscustomobject] @{ A = 1 } | Import-TeLsa; Import-TeLsa }).ErrorId | Should -Be 'NotAnLsa', 'InvalidValue'
    }
}

Describe 'A replay of the working database' {
    BeforeEach { Clear-TeLsa }
    AfterAll { Clear-TeLsa }

    It 'does not take the links that were filtered out for links without TE' {
        Get-TeLsa "$Samples/dead-router.pcap" | Where-Object AdvertisingRouter -NE 192.0.2.3 | Import-TeLsa

        Get-TeLsa -AsOf 2100-01-01 | Get-TeLink -IncludeIgp -AdvertisingRouter 192.0.2.3 | Should -BeNullOrEmpty
        Get-TeLsa -All | Get-TeLink -IncludeIgp -AdvertisingRouter 192.0.2.3 | Should -BeNullOrEmpty
    }

    It 'keeps the edited links of a dead router down' {
        Get-TeLsa "$Samples/dead-router.pcap" -Kind Link | Set-TeLsa -TeMetric 5 | Import-TeLsa

        $links = Get-TeLsa -AsOf 2100-01-01 -WarningAction Ignore | Get-TeLink -AdvertisingRouter 192.0.2.2

        $links.Adjacency | Should -Be 'Down', 'Down'
    }
}
