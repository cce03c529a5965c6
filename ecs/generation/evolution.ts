import { type Random, randomIndex } from "../random.ts";

export interface EvolutionSettings {
  population: number;
  generations: number;
  tournament: number;
  elite: number;
  /** The chance that a child is mutated. */
  mutationRate: number;
}

/** What is bred, and how two of a kind are compared. */
export interface Species<Genome, Score> {
  create(random: Random): Genome;
  cross(first: Genome, second: Genome, random: Random): Genome;
  mutate(genome: Genome, random: Random): Genome;
  evaluate(genome: Genome): Score;
  /** Need not be transitive: nothing is sorted by it. */
  beats(first: Score, second: Score): boolean;
  isFeasible(score: Score): boolean;
}

export interface Individual<Genome, Score> {
  genome: Genome;
  score: Score;
}

/**
 * A feasible-infeasible two-population genetic algorithm, which gives its last generation. The populations breed
 * apart, and a child joins whichever it belongs to. Where all are feasible it is an ordinary genetic algorithm.
 */
export function evolve<Genome, Score>(
  species: Species<Genome, Score>,
  settings: EvolutionSettings,
  random: Random,
): Individual<Genome, Score>[] {
  type Member = Individual<Genome, Score>;
  const born = (genome: Genome): Member => ({ genome, score: species.evaluate(genome) });

  const select = (group: readonly Member[]): Genome => {
    let winner = group[randomIndex(random, group.length)];
    for (let round = 1; round < settings.tournament; round++) {
      const rival = group[randomIndex(random, group.length)];
      if (species.beats(rival.score, winner.score)) winner = rival;
    }
    return winner.genome;
  };

  const breed = (group: readonly Member[]): Member[] => {
    // A group of one would otherwise keep its place for ever.
    const elite = group
      .map((member) => ({
        member,
        wins: group.filter(({ score }) => species.beats(member.score, score)).length,
      }))
      .sort((a, b) => b.wins - a.wins)
      .slice(0, Math.min(settings.elite, group.length - 1))
      .map(({ member }) => member);
    const children = Array.from({ length: group.length - elite.length }, () => {
      const child = species.cross(select(group), select(group), random);
      return born(random() < settings.mutationRate ? species.mutate(child, random) : child);
    });
    return [...elite, ...children];
  };

  let population = Array.from({ length: settings.population }, () => born(species.create(random)));
  for (let generation = 1; generation < settings.generations; generation++) {
    const feasible = population.filter(({ score }) => species.isFeasible(score));
    const infeasible = population.filter(({ score }) => !species.isFeasible(score));
    population = [...breed(feasible), ...breed(infeasible)];
  }
  return population;
}
