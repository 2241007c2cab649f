BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A log that is piped in' {
    BeforeAll {
        $cases = "$PSScriptRoot/data/cases/text"
        Copy-Item "$Samples/radio-link.hex" $TestDrive
        Copy-Item "$Samples/radio-link.hex" "$TestDrive/e"
        Push-Location $TestDrive
    }

    AfterAll { Pop-Location }

    It 'is text, though it begins with <_>' -ForEach '**********************', '*', '[edit]', 'Last login: from jump.example.net' {
        $lines = @($_) + (Get-Content "$cases/transcript.txt")

        $run = Invoke-Captured { $lines | Get-TeLsa }

        $run.Error | Should -BeNullOrEmpty
        $run.Output.Neighbor | Should -Be '192.0.2.2'
    }

    It 'is a list of files if one of the names exists' {
        $run = Invoke-Captured { 'missing.pcap', 'radio*' | Get-TeLsa }

        $run.ErrorId | Should -Be 'PathNotFound'
        $run.Output.Hex | Should -Be (Get-TeLsa -Path radio-link.hex).Hex
    }
}
