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

    It 'takes links without TE' {
        $links = Get-TeLink "$Root/Tests/data/cases/answers/multi-area-adj.pcap" -IncludeIgp | Where-Object IsTe -EQ $false

        (Invoke-Captured { $links | Import-TeLsa }).Warning | Should -BeNullOrEmpty
        (Get-TeLink -IncludeIgp).Status | Should -Be 'NotTe', 'NotTe'
    }

    It 'takes the links without TE of a node' {
        Get-TeNode "$Root/Tests/data/cases/answers/multi-area-adj.pcap" -IncludeIgp -Area 1 | Import-TeLsa

        (Get-TeLink -IncludeIgp).Status | Should -Be 'NotTe', 'NotTe'
    }

    It 'warns that it cannot take only some links without TE' {
        $links = Get-TeLink "$Root/Tests/data/cases/answers/multi-area-adj.pcap" -IncludeIgp -Area 1

        (Invoke-Captured { $links[0] | Import-TeLsa }).Warning | Should -BeLike '*also show 1 link without TE*'
    }

    It 'refuses what is no LSA, and a call with nothing' {
        (Invoke-Captured { [pscustomobject] @{ A = 1 } | Import-TeLsa; Import-TeLsa }).ErrorId | Should -Be 'NotAnLsa', 'InvalidValue'
    }
}

Describe 'An edited plan, imported again' {
    BeforeEach {
        $plan = "$TestDrive/plan.csv"
        $headings = 'Site A,Router A,Router B,Metric'
        Set-Content $plan $headings, 'hub,192.0.2.1,192.0.2.2,10', 'hub,192.0.2.1,192.0.2.3,10'
        Import-TeLsa $plan
    }
    AfterEach { Clear-TeLsa }

    It 'replaces the old one, with its names and edited copies, by <Way>' -ForEach @(
        @{ Way = 'Import-TeLsa $plan' }
        @{ Way = 'Get-TeLsa $plan | Import-TeLsa' }
        @{ Way = 'Get-TeLink $plan | Import-TeLsa' }
        @{ Way = 'Get-TeLsa $plan | Set-TeLsa -Delay 500 | Import-TeLsa' }
    ) {
        Get-TeLsa | Set-TeLsa -TeMetric 99 | Import-TeLsa
        Set-Content $plan $headings, 'depot,192.0.2.1,192.0.2.2,20'

        (Invoke-Captured ([scriptblock]::Create($Way))).Warning | Should -BeNullOrEmpty

        Get-TeLink | ForEach-Object { "$($_.Router) $($_.Peer) $($_.Metric)" } |
            Should -Be 'depot 192.0.2.2 20', '192.0.2.2 depot 20'
        Get-TeLsa -All | Should -HaveCount 2
    }

    It 'leaves nothing of it if the file now has <What>, and keeps all other input' -ForEach @(
        @{ What = 'only headings'; Text = 'Router A,Router B' }, @{ What = 'no text'; Text = '' }
    ) {
        Set-Content "$TestDrive/other.csv" 'From,To', '192.0.2.7,192.0.2.8'
        Import-TeLsa "$TestDrive/other.csv", "$Samples/radio-link.hex"
        Set-Content $plan $Text -NoNewline

        Import-TeLsa $plan 3>$null

        (Get-TeLsa).Source | Split-Path -Leaf | Sort-Object | Should -Be 'other.csv', 'radio-link.hex'
    }

    It 'keeps the old one if the new one cannot be read' {
        Set-Content $plan 'Router A,Gegenstelle', '192.0.2.1,192.0.2.2'

        (Invoke-Captured { Import-TeLsa $plan }).ErrorId | Should -Be 'UnrecognizedInput'
        Get-TeLink | Should -HaveCount 4
    }

    It 'takes edited or filtered LSAs of the same plan for no new plan' {
        Get-TeLsa $plan -Neighbor 192.0.2.2 | Set-TeLsa -TeMetric 99 | Import-TeLsa
        Get-TeLsa -Neighbor 192.0.2.3 | Import-TeLsa

        (Get-TeLink).Metric | Sort-Object | Should -Be 10, 10, 10, 99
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
