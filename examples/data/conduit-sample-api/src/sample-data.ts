// Every person, article and comment here is made up.
import { checksum, slugOf, type Database } from './database';

const authors = [
  ['johndoe', 'john', 'Mends bicycles, and writes down what he broke on the way.'],
  ['marisol', 'marisol', 'Bakes before dawn. Keeps notes in flour.'],
  ['tobiah', 'tobiah', 'Walks to the ends of bus lines.'],
  ['wren', 'wren', 'Grows things on a north-facing balcony.'],
] as const;

type Sample = [
  authorId: number,
  title: string,
  description: string,
  tags: string,
  body: string,
];

const samples: Sample[] = [
  [
    1,
    'What a wobbly wheel taught me about small changes',
    'A quarter turn, a spin, a look. Then another quarter turn.',
    'mending bicycles',
    `The first wheel I tried to true came out shaped like a crisp. I had found the wobble, picked a spoke, and given it two confident turns.

## The method

1. Spin the wheel and find the worst place.
2. Give **one** spoke a quarter turn.
3. Spin it again before you touch anything else.

> If you changed three things and it got better, you have learned nothing about two of them.

It feels slow, and it takes twenty minutes. My confident way took a weekend and a new rim.`,
  ],
  [
    2,
    'The loaf that rises while you sleep',
    'Less yeast, more night. A recipe for people with mornings.',
    'baking habits',
    `Most bread recipes are in a hurry. This one asks for five minutes after dinner.

- 500 g flour
- 375 g cold water
- 10 g salt
- yeast the size of a *pea*

Stir, cover, go to bed. Bake it in a hot pot when you wake, and leave it alone for an hour, which is the hard part.`,
  ],
  [
    3,
    'Notes from the end of the number 9 bus',
    'A reservoir, a shut café and the best bench in the county.',
    'walking places',
    `The driver asked whether I had missed my stop. Past the turning circle there is a gate, and past the gate a path that no sign admits to.

Forty minutes on, someone has set a bench facing *away* from the view. Sit down, and you see why: that is where the sun is.`,
  ],
  [
    4,
    'Six plants that forgive a dark balcony',
    'Two hours of sun is not nothing.',
    'gardening places',
    `Mint, sorrel, chives, rocket, wild strawberries and a fern.

I killed tomatoes for three summers before I asked what would *like* to live here.`,
  ],
  [
    1,
    'Keep the broken part',
    'A jar of failures is the best manual I own.',
    'mending habits',
    `Each snapped bolt goes in the jar with a label: where it was, and how long it lasted.

After a year the jar had an opinion. It thinks that I tighten everything too much.`,
  ],
  [
    2,
    'Write the recipe after you cook it',
    'What you meant to do is of no use to anyone.',
    'writing baking',
    `My old notebooks are full of plans. The new one has only what happened, with the burnt parts in.

The most useful line in it reads: "Phone rang, left it twenty minutes longer, **better**."`,
  ],
  [
    3,
    'Draw the map from memory',
    'What you leave out is what the walk was not about.',
    'walking writing',
    `Back home, before I look anything up, I sketch the route. The hill is always too big and the road has vanished.

As a map it is useless. As a diary I have found nothing better.`,
  ],
  [
    4,
    'In praise of the ten-minute job',
    'The garden gets done while the kettle boils.',
    'gardening habits',
    `I never have an afternoon. I have ten minutes about four times a day, and a pair of scissors hanging by the door.`,
  ],
  [
    1,
    'How to find a creak',
    'It is never where it sounds.',
    'bicycles mending',
    `Stand up on the pedals: if it stops, it is the saddle. Stop pedalling: if it goes on, it is a wheel.

Halve the bicycle until only the noise is left. Mine was a zip on my jacket.`,
  ],
  [
    2,
    'Stale bread is an ingredient',
    'Three dinners from the heel of a loaf.',
    'baking',
    `Fry it for soup, soak it for salad, or grate it over anything that looks sad.`,
  ],
  [
    3,
    'The same walk, fifty-two times',
    'One loop, every Sunday, for a year.',
    'walking habits',
    `By March I was bored. By June I knew which puddle dried first. By October I was greeting a particular crow.`,
  ],
  [
    4,
    'A seed packet is a very short book',
    'On instructions that fit in a palm.',
    'writing gardening',
    `When, how deep, how far apart, and how long to wait before worrying. I have read manuals that said less in two hundred pages.`,
  ],
  [
    1,
    'A visible patch',
    'Why I stopped matching the thread.',
    'mending',
    `A hidden repair says that nothing happened. An orange one says that something did, and that the coat was worth an evening.`,
  ],
];

const remarks = [
  'I tried this at the weekend, and it works.',
  'I needed this a year ago. Thank you for writing it down.',
];
const daysAgo = (days: number): string =>
  new Date(Date.UTC(2025, 5, 20 - days, 12)).toISOString();

export function sampleDatabase(): Database {
  return {
    version: 1,
    lastId: 100,
    users: authors.map(([username, mailbox, bio], index) => ({
      id: index + 1,
      username,
      email: `${mailbox}@example.com`,
      passwordSum: checksum('password'),
      token: `sample-${username}`,
      bio,
      image: null,
      follows: index === 0 ? [2] : [],
    })),
    articles: samples.map(([authorId, title, description, tags, body], index) => ({
      slug: slugOf(title),
      title,
      description,
      body,
      authorId,
      tagList: tags.split(' '),
      createdAt: daysAgo(index * 4),
      updatedAt: daysAgo(index * 4),
      favoritedBy: [2, 3, 4].slice(index % 4),
      comments:
        index % 3 === 0
          ? [
              {
                id: 10 + index,
                body: remarks[index % 2]!,
                createdAt: daysAgo(index * 4 - 1),
                authorId: (authorId % 4) + 1,
              },
            ]
          : [],
    })),
  };
}
