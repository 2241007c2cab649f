@{
    RootModule           = 'bin/OspfTe.PowerShell.dll'
    ModuleVersion        = '1.1.0'
    GUID                 = '6f0d5c1e-8a53-4b0b-9d47-3c2e7a91b5d4'
    Author               = 'OspfTe contributors'
    Copyright            = 'MIT License'
    Description          = 'Build, decode, split and validate OSPF Traffic Engineering LSAs as objects on the pipeline.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Desktop', 'Core'

    # In a clone that is not built, PowerShell stops at this missing file and prints its path, so the path holds the
    # advice. '..' cancels that part. A script could say it better, but would slow every import.
    FormatsToProcess     = '(Not built yet. Build first with dotnet pwsh build.ps1)/../bin/OspfTe.Format.ps1xml'
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Clear-TeLsa', 'Compare-TeLsa', 'Compare-TeRoute', 'Convert-TeFormat', 'ConvertFrom-TeLsa', 'ConvertTo-TeConfig'
        'ConvertTo-TeLsa', 'Export-TeLsa', 'Export-TeReport'
        'Export-TeTopology', 'Find-TePath', 'Find-TePathPair', 'Format-TeLsa'
        'Get-TeLink', 'Get-TeLsa', 'Get-TeNode', 'Get-TeRoute', 'Get-TeRule', 'Get-TeSid', 'Import-TeLsa', 'Join-TeLsa'
        'Measure-TeAvailability', 'Measure-TeLoad', 'New-TeConnectivityMatrix', 'New-TeLsa', 'New-TePortLabelRestriction'
        'New-TeScenario', 'New-TeSwitchingCapability', 'Set-TeLsa', 'Split-TeLsa', 'Test-TeFailure', 'Test-TeLsa'
        'Test-TeService', 'Trace-TeRoute'
    )
    PrivateData          = @{
        PSData = @{
            Tags = 'OSPF', 'TrafficEngineering', 'GMPLS', 'pcap', 'Network', 'Windows', 'Linux', 'MacOS'
        }
    }
}
