"""Many cases, targets and checks. These work for any problem without knowing which."""
