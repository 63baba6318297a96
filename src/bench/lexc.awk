# Turns rows of a form, an entry and its rules into a lexicon for foma, with a symbol for each rule.
function escaped(text) {
  gsub(/[-!"#%:;<>0 ]/, "%&", text)
  return text
}

{
  tags = ""
  count = split($3, rules, " ")
  for (i = 1; i <= count; i++) {
    tag = escaped("+" rules[i])
    symbols[tag]
    tags = tags tag
  }
  rows[NR] = escaped($2) tags ":" escaped($1) " # ;"
}

END {
  print "Multichar_Symbols"
  for (tag in symbols) print tag
  print "LEXICON Root"
  for (i = 1; i <= NR; i++) print rows[i]
}
