% A small signature, for listing.txt and for ../lieben.tdl.

bot sub [sign, list, vform, relation, case, number].
  sign sub [verb, noun] intro [phon:(a_ _), cont:bot].
    verb sub [] intro [vform:vform, subj:bot, comps:list, slash:list].
    noun sub [] intro [case:case, num:number].
  list sub [e_list, ne_list].
    ne_list sub [] intro [hd:bot, tl:list].
  vform sub [bse, fin].
  relation sub [lieben, frau].
    lieben sub [] intro [arg1:bot, arg2:bot].
  case sub [nom, acc].
  number sub [sg, pl].
