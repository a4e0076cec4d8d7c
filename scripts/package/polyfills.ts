// What the project and its libraries use that Node 20 lacks. Newer versions keep their own.
import 'core-js/es/array/from-async.js';
import 'core-js/es/async-disposable-stack/index.js';
import 'core-js/es/disposable-stack/index.js';
import 'core-js/es/iterator/index.js';
import 'core-js/es/map/group-by.js';
import 'core-js/es/object/group-by.js';
import 'core-js/es/promise/try.js';
import 'core-js/es/promise/with-resolvers.js';
import 'core-js/es/set/index.js';
import 'core-js/es/suppressed-error.js';
import 'core-js/stable/url/parse.js';
