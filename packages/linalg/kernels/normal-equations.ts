// Products with a matrix of dense blocks. Their source is portable, and serves JavaScript too.

export * from '../src/ldl/block-loops';
