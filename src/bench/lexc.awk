# Turns rows of a form and an analysis into a plain list for foma, which has no stems and no classes.
function escaped(text) {
  gsub(/[-!"#%:;<>0 ]/, "%&", text)
  return text
}

{
  count = split($2, parts, "+")
  for (i = 2; i <= count; i++) symbols[escaped("+" parts[i])]
  rows[NR] = escaped($2) ":" escaped($1) " # ;"
}

END {
  print "Multichar_Symbols"
  for (tag in symbols) print tag
  print "LEXICON Root"
  for (i = 1; i <= NR; i++) print rows[i]
}
