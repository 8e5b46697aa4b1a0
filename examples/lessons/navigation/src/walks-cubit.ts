import { Cubit } from '@de-comp/runtime';

export type Walk = { id: string; name: string; km: number };

export class WalksCubit extends Cubit<Walk[]> {}
