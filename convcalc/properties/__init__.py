"""A fluid's properties against temperature: from CoolProp, a user's table, given values, or a mixture of these."""
