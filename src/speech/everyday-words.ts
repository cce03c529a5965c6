const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** Words that often begin a short remark, and that often end one. */
export const OPENERS = wordsOf(
  "i we you it the a don't can't not no to all some good come go let's we'll did",
);
export const CLOSERS = wordsOf("me him her them it you on up out in off here there near now");

/** Common short words. A sound that fits one of these clearly better than any phrase is taken for talk. */
export const EVERYDAY_WORDS = wordsOf(`
  about again ah ahead all almost alone already always and any anyway are ask away back bad ball be bed
  behind best big block blue boat both box boy break bring but bye call calm came can car care catch
  chair check clear clock close cold come coming cool copy corner could crap cross crowd cry cut damn dark
  date day dead dear desk do dog done door down draw drop dry each easy eight end enough even exit eye face fail
  fall far fast fear feel few find fine fire first five flame floor follow for forward found four free friend from
  front full fun funny game gate gave get give go god going gone good got grab great green gun guy half
  hall hand hang hard hate have he head hear heat hello help here hey hi high hit hmm hold home hop hope hot how
  huh hurry hurt if inside job jump just keep kind know last late later lead leave left let light like line
  listen little lock long look lost lot love low luck made make man many map maybe mean might mine miss
  more move much must my name near need never new next nice night nine no none nope not nothing now off oh okay
  old on once one only oops open or ouch our out outside over part pay people pick place plan play please point
  pop probably pull push put quick quiet quite rain read ready real really red rest right road rock roll room
  rough safe said same saw say see send set seven shall she shop shot should show shut side sit six slow
  small smoke so some son soon sorry sound spot spray stairs stand star start state stay step stick still stock
  store straight strong stuck stuff sure sweet table take talk tall tell ten thank thanks that them then there
  these they thing think this those though thought three through time to told too top true try turn two uh um
  under up us use very wake walk wall want warm was watch water way we week well went were wet what when where
  which while white who whoa whole why wide will win window with won't wood word work world worry would wow wrong
  yay yeah year yellow yep yes yet you your
`);
