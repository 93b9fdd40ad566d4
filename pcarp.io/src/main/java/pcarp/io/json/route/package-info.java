/** Routes in JSON: those of a plan, and an instance's baseline. */
package pcarp.io.json.route;
