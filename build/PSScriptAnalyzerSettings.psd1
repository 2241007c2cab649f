@{
    Severity     = 'Error', 'Warning'

    # Pester shares variables between its blocks, and test helpers need no -WhatIf.
    ExcludeRules = @(
        'PSReviewUnusedParameter'
        'PSUseDeclaredVarsMoreThanAssignments'
        'PSUseShouldProcessForStateChangingFunctions'
    )
}
