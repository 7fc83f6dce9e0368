# Hides from Doxygen what the headers mark as not API. Every line keeps its number.

# One member.
s|^  /// Not API.*|  /// @private|
# The rest of a class.
s|^  // What follows is not API.*| private:|
# Specialisations of the standard library's templates.
s|^struct std::[a-z_]*|struct detail|
