@rem npm scripts begin with `exec`, so that signals and exit codes pass straight through sh. This stands in on Windows.
@%*
