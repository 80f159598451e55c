# The release is removed.
