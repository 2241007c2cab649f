# Makes artifacts/package/OspfTe.VERSION.nupkg, and prints its path.

$stage = "$PWD/artifacts/module/OspfTe"
$feed = "$PWD/artifacts/package"
Copy-Module $stage
Remove-Item $feed -Recurse -ErrorAction Ignore
$null = New-Item -ItemType Directory $feed

# A folder, registered under a name of its own: nothing here can reach a public gallery.
$repository = "OspfTe-$(New-Guid)"
Register-PSResourceRepository -Name $repository -Uri $feed -Trusted
try {
    Publish-PSResource -Path $stage -Repository $repository
}
finally {
    Unregister-PSResourceRepository -Name $repository
}

(Get-Item "$feed/OspfTe.$(Get-ModuleVersion).nupkg").FullName
