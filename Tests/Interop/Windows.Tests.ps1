BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Wine.ps1"
    $Wine = New-Wine
    Initialize-Wine $Wine
}

AfterAll {
    if ($Wine) { Remove-Wine $Wine }
}

Describe 'PowerShell 7.6 for Windows, under Wine' {
    It 'passes the Pester suite' {
        Invoke-OnWindows $Wine '"$IsWindows $($PSVersionTable.PSVersion)"' | Should -BeLike 'True 7.6.*'

        $run = Invoke-PesterOnWindows $Wine (Get-Item "$Root/Tests/*.Tests.ps1") -Seconds 1800

        $run.Passed | Should -BeGreaterThan 600
        Write-Host "Under Wine: $($run.Passed) passed, $($run.Skipped) skipped"
    }
}

Describe 'A run under Wine' {
    It 'fails with the names of the tests that failed' {
        Set-Content "$TestDrive/Bad.Tests.ps1" "Describe 'A sum' { It 'is right' { 2 | Should -Be 2 }; It 'is wrong' { 2 | Should -Be 3 } }"

        { Invoke-PesterOnWindows $Wine "$TestDrive/Bad.Tests.ps1" } | Should -Throw '1 failed*1 passed*A sum.is wrong: Expected 3*'
    }

    It 'fails if no test ran' {
        Set-Content "$TestDrive/None.Tests.ps1" "Describe 'Nothing' { It 'is skipped' -Skip { 2 | Should -Be 2 } }"

        { Invoke-PesterOnWindows $Wine "$TestDrive/None.Tests.ps1" } | Should -Throw 'No test ran*'
    }

    It 'fails if it hangs, and leaves no process behind' {
        # The child has a console of its own, so it does not end with its parent's.
        $hang = 'Start-Process C:\pwsh\pwsh.exe "-NoProfile -Command Start-Sleep 600" -WindowStyle Hidden; Start-Sleep 600'

        { Invoke-OnWindows $Wine $hang -Seconds 10 } | Should -Throw '*stopped after 10 s*'

        # The programs of this prefix have their working directory in it.
        find /proc -maxdepth 2 -name cwd -lname "$($Wine.Folder)/*" 2>$null | Should -BeNullOrEmpty
    }
}

Describe 'Installing on Windows' {
    BeforeAll {
        # One run does all three installations, because the process that holds the module must live through the second.
        $Seen = Invoke-OnWindows $Wine ("Set-Location -LiteralPath '$(ConvertTo-WinePath $Root)'`n" + {
                Import-Module ./build/BuildTools.psm1
                $documents = [Environment]::GetFolderPath('MyDocuments')
                function Get-Installed { Get-ChildItem $documents -Recurse -File | Get-FileHash | ForEach-Object { "$($_.Path) $($_.Hash)" } }

                $folders = ./build/Install.ps1 | ForEach-Object { $_ -replace '^Installed in ' }
                $fresh = Get-Installed
                $folders | ForEach-Object { Set-Content "$_/stale.txt" 'from the old copy' }
                $before = Get-Installed

                # It holds the copy that is installed last, so the first must not have been replaced by then.
                $hold = "Import-Module '$($folders[-1])/OspfTe.psd1'; Get-TeRule | Out-Null; Set-Content C:\loaded yes; Start-Sleep 600"
                $holder = Start-Process C:\pwsh\pwsh.exe '-NoProfile', '-Command', $hold -NoNewWindow -PassThru
                while (-not (Test-Path C:\loaded) -and -not $holder.HasExited) { Start-Sleep -Milliseconds 100 }
                $refusal = try { ./build/Install.ps1 } catch { "$_" }
                $whileLoaded = Get-Installed

                $holder.Kill()
                $holder.WaitForExit()
                $null = ./build/Install.ps1
                @{
                    Folders = $folders; Fresh = $fresh; Before = $before; Refusal = $refusal; WhileLoaded = $whileLoaded
                    After   = Get-Installed
                    Nodes   = (Get-TeNode ./samples/microwave-ring.pcap).Count
                    Loaded  = (Get-Module OspfTe).ModuleBase
                }
            })
    }

    It 'serves PowerShell 7 and Windows PowerShell' {
        $Seen.Folders -replace '^C:\\users\\[^\\]+\\|\\[\d.]+$' |
            Should -Be 'Documents\PowerShell\Modules\OspfTe', 'Documents\WindowsPowerShell\Modules\OspfTe'
        $Seen.Loaded, $Seen.Nodes | Should -Be $Seen.Folders[0], 6
    }

    It 'leaves both old copies whole while another process has one loaded' {
        $Seen.WhileLoaded | Should -Be $Seen.Before
        $Seen.Refusal | Should -BeLike 'Nothing is installed*.dll is in use. Close every PowerShell*'
    }

    It 'replaces them, and leaves nothing over, once that process has ended' {
        $Seen.Before.Count | Should -Be ($Seen.Fresh.Count + 2)
        $Seen.After | Should -Be $Seen.Fresh
    }
}
